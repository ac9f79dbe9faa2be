package org.tailrace.billing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** An issued bill. {@code entry} is its journal entry, unless it moved no money. */
public record Bill(
        long number,
        @JsonIgnore long customerId,
        String account,
        String name,
        Period period,
        BigDecimal kwh,
        BigDecimal total,
        boolean cancelled,
        @Nullable Long entry,
        BillContent content) {}
