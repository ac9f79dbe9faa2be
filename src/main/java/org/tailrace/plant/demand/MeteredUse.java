package org.tailrace.plant.demand;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tailrace.billing.BilledUse;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.hydro.LoadProfile;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.customers.SuppliedAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.prepayment.PrepaidReports;

/** Finds each connected customer's mean daily kWh in the last twelve months, and how the months differ. */
@Singleton
class MeteredUse {
    /** A customer, and their use on a mean day. */
    record Daily(Customer customer, CustomerLoad.Basis basis, double kwh) {}

    /** @param seasons each month's use as a share of the mean, January first */
    record Year(List<Daily> customers, Map<Category, Double> usualKwh, List<Double> seasons) {}

    /** A middle-income household, for a scheme that has measured none yet. */
    private static final double ASSUMED_DAILY_KWH = 0.861;

    private final BilledUse billed;
    private final PrepaidReports prepaid;
    private final Customers customers;
    private final Caller caller;

    MeteredUse(BilledUse billed, PrepaidReports prepaid, Customers customers, Caller caller) {
        this.billed = billed;
        this.prepaid = prepaid;
        this.customers = customers;
        this.caller = caller;
    }

    static LoadProfile profile(Category category) {
        return switch (category) {
            case HOUSEHOLD, OTHER -> LoadProfile.HOUSEHOLD;
            case SHOP -> LoadProfile.SHOP;
            case WORKSHOP -> LoadProfile.WORKSHOP;
            case PUBLIC -> LoadProfile.PUBLIC;
            case CLINIC -> LoadProfile.CLINIC;
            case STREET_LIGHT -> LoadProfile.STREET_LIGHT;
        };
    }

    Year lastYear(double lampWatts) {
        List<Period> months = months();
        Map<Long, UseRecord> records = records(months);
        List<Daily> known = new ArrayList<>();
        List<Customer> unknown = new ArrayList<>();
        double[] aboveMean = new double[months.size()];
        for (SuppliedAccount account : customers.suppliedAfter(0, Integer.MAX_VALUE)) {
            Customer customer = account.customer();
            if (customer.status() != CustomerStatus.CONNECTED) {
                continue;
            }
            UseRecord use = records.getOrDefault(customer.id(), new UseRecord(months));
            long days = use.totalDays(account.supplies());
            double flat = flatDailyKwh(customer, lampWatts);
            if (use.totalKwh() == 0 && flat > 0) {
                known.add(new Daily(customer, CustomerLoad.Basis.FLAT_RATE, flat));
            } else if (days > 0) {
                double mean = use.totalKwh() / days;
                known.add(new Daily(customer, CustomerLoad.Basis.METERED, mean));
                for (int month = 0; month < aboveMean.length; month++) {
                    aboveMean[month] += use.kwh(month) - mean * use.days(month, account.supplies());
                }
            } else {
                unknown.add(customer);
            }
        }
        Map<Category, Double> usual = usualKwh(known);
        List<Daily> all = new ArrayList<>(known);
        unknown.forEach(customer -> all.add(new Daily(
                customer, CustomerLoad.Basis.LIKE_OTHERS, Objects.requireNonNull(usual.get(customer.category())))));
        return new Year(
                all,
                usual,
                seasons(months, aboveMean, all.stream().mapToDouble(Daily::kwh).sum()));
    }

    Map<Long, Double> kwhIn(Period month, double lampWatts) {
        Map<Long, Double> kwh = new HashMap<>();
        billed.kwhBetween(month, month)
                .forEach(bill -> kwh.merge(bill.customerId(), bill.kwh().doubleValue(), Double::sum));
        prepaid.kwhBought(month.first(), month.last())
                .forEach((customer, bought) -> kwh.merge(customer, bought.doubleValue(), Double::sum));
        UseRecord whole = new UseRecord(List.of(month));
        whole.cover(month.first(), month.last());
        for (SuppliedAccount account : customers.suppliedAfter(0, Integer.MAX_VALUE)) {
            Customer customer = account.customer();
            double flat = flatDailyKwh(customer, lampWatts) * whole.totalDays(account.supplies());
            if (flat > 0 && kwh.getOrDefault(customer.id(), 0.0) == 0) {
                kwh.put(customer.id(), flat);
            }
        }
        return kwh;
    }

    /** The twelve that end with the last whole month in which anything was sold. */
    private List<Period> months() {
        Period last = caller.calendar().previous(caller.thisPeriod());
        if (prepaid.kwhByPeriod(last, last).isEmpty()) {
            last = billed.latestMonth().orElse(last);
        }
        Period first = last;
        for (int month = 1; month < 12 && caller.scheme().booksStart().isBefore(first); month++) {
            first = caller.calendar().previous(first);
        }
        return caller.calendar().between(first, last);
    }

    private Map<Long, UseRecord> records(List<Period> months) {
        Period last = months.get(months.size() - 1);
        Map<Long, UseRecord> records = new HashMap<>();
        for (BilledUse.BilledDays bill : billed.kwhBetween(months.get(0), last)) {
            records.computeIfAbsent(bill.customerId(), id -> new UseRecord(months))
                    .add(bill.first(), bill.last(), bill.kwh().doubleValue());
        }
        for (Period month : months) {
            prepaid.kwhBought(month.first(), month.last()).forEach((customer, kwh) -> {
                UseRecord use = records.computeIfAbsent(customer, id -> new UseRecord(months));
                use.add(month.first(), month.last(), kwh.doubleValue());
                // A month without a purchase lives on earlier credit.
                use.cover(month.first(), last.last());
            });
        }
        return records;
    }

    /** The rating, or all the lamps, at the peak of the customer's class. */
    private static double flatDailyKwh(Customer customer, double lampWatts) {
        Terms terms = customer.terms();
        Integer rating = terms.ratingWatts();
        double watts = rating != null ? rating : Objects.requireNonNullElse(terms.lamps(), 0) * lampWatts;
        return watts == 0
                ? 0
                : profile(customer.category()).withPeakKw(watts / 1_000).kw().sum();
    }

    private static Map<Category, Double> usualKwh(List<Daily> known) {
        Map<Category, Double> means = known.stream()
                .collect(Collectors.groupingBy(
                        daily -> daily.customer().category(), Collectors.averagingDouble(Daily::kwh)));
        Map<Category, Double> usual = new EnumMap<>(Category.class);
        for (Category category : Category.values()) {
            double mean = means.getOrDefault(category, 0.0);
            usual.put(category, mean > 0 ? mean : ASSUMED_DAILY_KWH);
        }
        return usual;
    }

    /** Whoever has no record of a month counts at their mean, so that a few customers cannot set the season for all. */
    private static List<Double> seasons(List<Period> months, double[] aboveMean, double dailyKwh) {
        Double[] seasons = new Double[12];
        Arrays.fill(seasons, 1.0);
        for (int index = 0; dailyKwh > 0 && index < months.size(); index++) {
            Period month = months.get(index);
            // The river keeps the sun's calendar, whatever the scheme's is.
            seasons[month.first().plusDays(7).getMonthValue() - 1] =
                    Math.max(0, 1 + aboveMean[index] / (dailyKwh * month.days()));
        }
        return List.of(seasons);
    }
}
