package org.tailrace.reports.check;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.tailrace.billing.Bills;
import org.tailrace.calc.calendar.Period;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.reports.model.MonthRange;

/** The kWh of the check sheet, gathered from the features that know them. A month without a figure is absent. */
@Singleton
public class EnergyFigures {
    private final Generation generation;
    private final Bills bills;
    private final PrepaidReports prepaid;

    EnergyFigures(Generation generation, Bills bills, PrepaidReports prepaid) {
        this.generation = generation;
        this.bills = bills;
        this.prepaid = prepaid;
    }

    public Map<Period, BigDecimal> generated(MonthRange range) {
        return generation.between(range.from(), range.to());
    }

    public Map<Period, BigDecimal> sold(MonthRange range) {
        Map<Period, BigDecimal> kwh = new HashMap<>(bills.kwhByPeriod(range.from(), range.to()));
        prepaid.kwhByPeriod(range.from(), range.to())
                .forEach((month, tokens) -> kwh.merge(month, tokens, BigDecimal::add));
        return kwh;
    }
}
