package org.tailrace.reports.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.reports.model.Ratios;

/**
 * A month of the check sheet, or, with no period, the sum of several. What cannot be known is null.
 *
 * @param budget the figures are planned, not real
 * @param revenue collected so far against the month's own bills
 */
public record CheckMonth(
        @Nullable Period period,
        boolean budget,
        @Nullable BigDecimal generatedKwh,
        @Nullable BigDecimal soldKwh,
        @Nullable BigDecimal lossPercent,
        @Nullable BigDecimal invoiced,
        @Nullable BigDecimal revenue,
        @Nullable BigDecimal uncollectedPercent,
        @Nullable BigDecimal salary,
        @Nullable BigDecimal administration,
        @Nullable BigDecimal maintenance,
        @Nullable BigDecimal other,
        @Nullable BigDecimal overhaulProvision,
        @Nullable BigDecimal totalOutgo,
        @Nullable BigDecimal costPerKwh,
        @Nullable BigDecimal balance,
        @Nullable BigDecimal balancePercent) {

    /** Losses are known only for a month that has both figures: one not yet billed has not lost everything. */
    record Energy(
            @Nullable BigDecimal generated,
            @Nullable BigDecimal sold,
            @Nullable BigDecimal lossPercent) {
        static Energy of(@Nullable BigDecimal generated, @Nullable BigDecimal sold) {
            return new Energy(
                    generated, sold, sold == null || sold.signum() == 0 ? null : Ratios.shortfall(sold, generated));
        }
    }

    record Outgo(
            BigDecimal salary,
            BigDecimal administration,
            BigDecimal maintenance,
            BigDecimal other,
            BigDecimal provision) {
        BigDecimal total() {
            return salary.add(administration).add(maintenance).add(other).add(provision);
        }
    }

    static CheckMonth unknown(@Nullable Period period) {
        return new CheckMonth(
                period, false, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
                null);
    }

    static CheckMonth of(
            @Nullable Period period,
            boolean budget,
            Energy energy,
            BigDecimal invoiced,
            BigDecimal revenue,
            Outgo outgo) {
        BigDecimal total = outgo.total();
        BigDecimal balance = revenue.subtract(total);
        return new CheckMonth(
                period,
                budget,
                plain(energy.generated()),
                plain(energy.sold()),
                energy.lossPercent(),
                invoiced,
                revenue,
                Ratios.shortfall(revenue, invoiced),
                outgo.salary(),
                outgo.administration(),
                outgo.maintenance(),
                outgo.other(),
                outgo.provision(),
                total,
                Ratios.each(total, energy.sold(), total.scale() + 1),
                balance,
                Ratios.percent(balance, revenue));
    }

    public static CheckMonth sum(List<CheckMonth> all) {
        List<CheckMonth> months =
                all.stream().filter(month -> month.invoiced() != null).toList();
        if (months.isEmpty()) {
            return unknown(null);
        }
        List<CheckMonth> measured =
                months.stream().filter(month -> month.lossPercent() != null).toList();
        return of(
                null,
                months.stream().anyMatch(CheckMonth::budget),
                new Energy(
                        add(months, CheckMonth::generatedKwh),
                        add(months, CheckMonth::soldKwh),
                        Ratios.shortfall(add(measured, CheckMonth::soldKwh), add(measured, CheckMonth::generatedKwh))),
                known(months, CheckMonth::invoiced),
                known(months, CheckMonth::revenue),
                new Outgo(
                        known(months, CheckMonth::salary),
                        known(months, CheckMonth::administration),
                        known(months, CheckMonth::maintenance),
                        known(months, CheckMonth::other),
                        known(months, CheckMonth::overhaulProvision)));
    }

    /** Picks one figure of a month. */
    interface Pick {
        @Nullable
        BigDecimal of(CheckMonth month);
    }

    private static BigDecimal known(List<CheckMonth> months, Pick figure) {
        return requireNonNull(add(months, figure));
    }

    private static @Nullable BigDecimal add(List<CheckMonth> months, Pick figure) {
        return months.stream()
                .flatMap(month -> Stream.ofNullable(figure.of(month)))
                .reduce(BigDecimal::add)
                .orElse(null);
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal kwh) {
        return kwh == null
                ? null
                : kwh.setScale(Math.max(0, kwh.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
