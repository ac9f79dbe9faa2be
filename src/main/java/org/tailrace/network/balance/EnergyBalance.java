package org.tailrace.network.balance;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;

/** A month's energy in each part of the network, with the most that is unexplained first. */
public record EnergyBalance(Period period, List<Area> areas, List<String> warnings) {
    /**
     * What a check meter feeds, as far as the next check meters that were read. Without a reading, an area's figures are
     * counted in the one above it too.
     *
     * @param passedOnKwh to those next check meters
     * @param percent unexplained, of what stayed in the area
     * @param visitFirst accounts that used under a third of their usual, or none, or that are disconnected
     */
    public record Area(
            String meter,
            int customers,
            @Nullable BigDecimal reading,
            @Nullable BigDecimal checkKwh,
            BigDecimal passedOnKwh,
            BigDecimal customersKwh,
            BigDecimal lossKwh,
            @Nullable BigDecimal unexplainedKwh,
            @Nullable BigDecimal percent,
            List<String> visitFirst) {}
}
