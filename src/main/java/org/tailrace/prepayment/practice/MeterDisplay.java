package org.tailrace.prepayment.practice;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.vending.KeypadAnswer;

/** What a simulated meter shows. {@code answer} is to the token just typed. */
public record MeterDisplay(
        String meter,
        @Nullable KeypadAnswer answer,
        BigDecimal creditKwh,
        @Nullable Long powerLimitWatts,
        boolean tampered,
        boolean unlocked,
        @Nullable Integer count) {}
