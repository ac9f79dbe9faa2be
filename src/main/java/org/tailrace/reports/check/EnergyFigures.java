package org.tailrace.reports.check;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.tailrace.billing.Bills;
import org.tailrace.calc.calendar.Period;
import org.tailrace.reports.model.MonthRange;

/** The kWh of the check sheet, gathered from the features that know them. A month without a figure is absent. */
@Singleton
public class EnergyFigures {
    private final Generation generation;
    private final Bills bills;

    EnergyFigures(Generation generation, Bills bills) {
        this.generation = generation;
        this.bills = bills;
    }

    public Map<Period, BigDecimal> generated(MonthRange range) {
        Map<Period, BigDecimal> kwh = new HashMap<>(generation.byMonth());
        kwh.keySet()
                .removeIf(month -> month.isBefore(range.from()) || range.to().isBefore(month));
        return kwh;
    }

    public Map<Period, BigDecimal> sold(MonthRange range) {
        return bills.kwhByPeriod(range.from(), range.to());
    }
}
