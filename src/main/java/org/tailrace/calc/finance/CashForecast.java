package org.tailrace.calc.finance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cash and reserve, year by year. Amounts are for a year at today's prices, and rates are fractions.
 *
 * @param billed what the tariff bills for the first year's demand
 * @param support other income and subsidy
 * @param provision what goes to the reserve, as far as there is cash
 * @param loanPayments for each year, from the first; they do not rise with prices
 * @param works overhauls and replacements for each year, paid from the reserve and then from cash
 */
public record CashForecast(
        SalesForecast sales,
        double billed,
        double collection,
        double support,
        double running,
        double provision,
        List<Double> loanPayments,
        List<Double> works,
        Rates rates,
        double openingCash,
        double openingReserve) {
    /** Less than this is rounding, not a shortage. */
    private static final double SLACK = 0.005;

    /** Each a year. */
    public record Rates(double inflation, double tariffRise, double reserveInterest) {}

    /** How things turn out against the plan: 1 is as planned. */
    public record Luck(double sales, double collection, double running, double works) {
        public static final Luck AS_PLANNED = new Luck(1, 1, 1, 1);
    }

    /** Cash and reserve are at its end. */
    public record ForecastYear(
            int year,
            double kwh,
            double collected,
            double support,
            double running,
            double loans,
            double works,
            double cash,
            double reserve) {}

    public List<ForecastYear> years(Luck luck) {
        var selling = new SalesForecast(sales.firstYearKwh() * luck.sales(), sales.growth(), sales.mostKwh());
        List<ForecastYear> years = new ArrayList<>();
        double cash = openingCash;
        double reserve = openingReserve;
        double prices = 1;
        double tariff = 1;
        for (int year = 1; year <= works.size(); year++) {
            double collected =
                    billed * luck.sales() * selling.index(year) * tariff * Math.min(1, collection * luck.collection());
            double spent = running * luck.running() * prices;
            double built = works.get(year - 1) * luck.works() * prices;
            double loans = loanPayments.get(year - 1);
            cash += collected + support * prices - spent - loans;
            double saved = Math.max(0, Math.min(provision * prices, cash));
            reserve = reserve * (1 + rates.reserveInterest()) + saved - built;
            cash += Math.min(0, reserve) - saved;
            reserve = Math.max(0, reserve);
            years.add(new ForecastYear(
                    year, selling.kwh(year), collected, support * prices, spent, loans, built, cash, reserve));
            prices *= 1 + rates.inflation();
            tariff *= 1 + rates.tariffRise();
        }
        return years;
    }

    public static @Nullable Integer firstYearShort(List<ForecastYear> years) {
        for (ForecastYear year : years) {
            if (year.cash() < -SLACK) {
                return year.year();
            }
        }
        return null;
    }

    /** How many times the worst year's surplus pays its loans. Absent without loans. */
    public static @Nullable BigDecimal lowestDebtCover(List<ForecastYear> years) {
        return years.stream()
                .filter(year -> year.loans() > 0)
                .map(year -> Figures.rounded((year.collected() + year.support() - year.running()) / year.loans(), 2))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
