package org.tailrace.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Kwh;

/** Keeps the last twelve months of use, which estimates, the ratchet and the bill's bars all draw on. */
final class UseHistory {
    private static final int MONTHS = 12;

    private UseHistory() {}

    /** The history with this use spread by days over the months that it covers, in place of any estimates for them. */
    static List<Carried.MonthUse> with(
            List<Carried.MonthUse> history, Carried.MonthUse use, List<Stretch> stretches, BillingRules rules) {
        List<Period> periods = rules.calendar()
                .between(rules.calendar().periodOf(stretches.get(0).first()), rules.period());
        List<Long> days = periods.stream()
                .map(period -> stretches.stream()
                        .mapToLong(stretch -> stretch.daysWithin(period.first(), period.last()))
                        .sum())
                .toList();
        List<BigDecimal> shares = Kwh.split(use.kwh(), days);
        List<Carried.MonthUse> months = new ArrayList<>(history);
        months.removeIf(month -> month.period().compareTo(periods.get(0).name()) >= 0);
        for (int i = 0; i < periods.size(); i++) {
            if (days.get(i) > 0) {
                months.add(new Carried.MonthUse(periods.get(i).name(), shares.get(i), use.demandKw(), use.estimated()));
            }
        }
        return List.copyOf(months.subList(Math.max(0, months.size() - MONTHS), months.size()));
    }

    /** The demand measured in each month before a day's, the latest first. */
    static List<BigDecimal> demandBefore(LocalDate day, List<Carried.MonthUse> history, SchemeCalendar calendar) {
        Map<String, BigDecimal> measured = new HashMap<>();
        history.stream()
                .filter(month -> !month.estimated())
                .forEach(month -> measured.put(month.period(), requireNonNullElse(month.demandKw(), BigDecimal.ZERO)));
        return Stream.iterate(calendar.previous(calendar.periodOf(day)), calendar::previous)
                .limit(MONTHS)
                .map(period -> measured.getOrDefault(period.name(), BigDecimal.ZERO))
                .toList();
    }
}
