package org.tailrace.prepayment;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.vending.BuyingPattern;

/** A meter whose purchases have stopped or fallen. The kWh are for thirty days. */
public record QuietMeter(
        String meter,
        String account,
        String name,
        @Nullable String route,
        BuyingPattern.Sign sign,
        @Nullable LocalDate lastPurchase,
        @Nullable BigDecimal usualKwh,
        BigDecimal recentKwh) {}
