package org.tailrace.calc.rating;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.calc.metering.Register;

/**
 * What is to be priced.
 *
 * @param earlierDemandKw measured in each month before, the latest first; zero where there was none
 */
public record Usage(
        Months months, Map<Register, BigDecimal> kwh, BigDecimal demandKw, List<BigDecimal> earlierDemandKw) {
    public static Usage of(Months months, BigDecimal kwh) {
        return new Usage(months, Map.of(Register.TOTAL, kwh), BigDecimal.ZERO, List.of());
    }

    public BigDecimal totalKwh() {
        return Kwh.sum(kwh.values());
    }
}
