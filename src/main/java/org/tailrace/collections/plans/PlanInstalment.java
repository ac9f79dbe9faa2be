package org.tailrace.collections.plans;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A part of a payment plan, and the day by which it is to be paid. */
public record PlanInstalment(
        @NotNull LocalDate dueOn, @NotNull @Positive BigDecimal amount) {}
