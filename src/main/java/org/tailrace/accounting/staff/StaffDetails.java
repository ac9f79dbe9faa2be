package org.tailrace.accounting.staff;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What is given to add a member of staff, or to change one. */
public record StaffDetails(
        @Nullable UUID id,
        @NotBlank @Size(max = 120) String name,
        @Nullable @Size(max = 60) String job,
        @NotNull @Positive BigDecimal monthlyPay,
        @Nullable LocalDate startedOn,
        @Nullable LocalDate leftOn) {}
