package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.TermsInput;
import org.tailrace.customers.enrolment.Applications;
import org.tailrace.customers.enrolment.NewApplication;
import org.tailrace.network.Networks;
import org.tailrace.network.balance.CheckMeters;
import org.tailrace.network.balance.EnergyBalance;
import org.tailrace.network.balance.EnergyBalances;
import org.tailrace.network.balance.NewCheckReading;
import org.tailrace.network.review.Reviews;
import org.tailrace.network.review.WantedLoad;
import org.tailrace.network.study.DayFlows;
import org.tailrace.network.study.Measurements;
import org.tailrace.network.study.NewMeasurement;
import org.tailrace.network.study.Studies;

/** The lines are surveyed and measured, somebody at the market takes power unmetered, and a second mill applies. */
final class NetworkStory implements Story {
    private static final String MILL = "A0902";
    private static final int FIRST_CHECKED_MONTH = DemoVillage.MONTHS - 2;

    private final DemoLines lines = new DemoLines();
    private final Map<String, BigDecimal> dials = new HashMap<>();
    private final Households households;

    NetworkStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 1)) {
            day.by(TECHNICIAN, () -> DemoDay.service(Networks.class).put(lines.document()));
        }
        if (day.isDaysAgo(2)) {
            CustomerDetails mill = new CustomerDetails(
                    "Xiong Hill Mill",
                    Category.WORKSHOP,
                    "020 0000 9002",
                    "A 5.5 kW rice mill at the end of the line",
                    "Upper Village",
                    null,
                    DemoLines.FAR_END,
                    "ABC",
                    false);
            day.by(
                    CLERK,
                    () -> DemoDay.service(Applications.class)
                            .apply(new NewApplication(null, MILL, mill, TermsInput.of("MILL"), null)));
        }
        if (day.is(0, 1) || (day.month() % 2 == 1 && day.isDay(6)) || day.is(16, 8) || day.isDaysAgo(2)) {
            day.by(MANAGER, this::placeNewcomers);
        }
        if (day.is(DemoVillage.MONTHS - 1, 7)) {
            String account = households.newcomer(Households.NEWCOMERS - 1).account;
            day.by(
                    TECHNICIAN,
                    () -> DemoDay.service(Reviews.class)
                            .review(
                                    account,
                                    new WantedLoad(null, null, null, null, null, null, null, null, null, null)));
        }
        if (day.is(DemoVillage.MONTHS - 1, 12)) {
            day.by(TECHNICIAN, () -> measure(day));
        }
        if (day.month() >= FIRST_CHECKED_MONTH && day.isDay(8)) {
            day.by(TECHNICIAN, () -> readCheckMeters(day.lastPeriod()));
        }
    }

    private void placeNewcomers() {
        int housesOnARoute = households.all().size() / Households.ROUTES.size() + 1;
        DemoDay.service(Enrolments.class)
                .fillIn(DemoDay.service(Customers.class).all().stream()
                        .filter(customer -> customer.node() == null)
                        .collect(Collectors.toMap(Customer::id, customer -> lines.placed(customer, housesOnARoute))));
    }

    /** The made-up voltmeter reads near the model, but lower where the unmetered load is. */
    private void measure(DemoDay day) {
        DayFlows flows = DayFlows.solve(DemoDay.service(Studies.class).situation());
        for (Map.Entry<String, Double> off :
                new TreeMap<>(Map.of("R8", 0.6, "M10", -4.0, "T11", -0.8, DemoLines.FAR_END, -1.3)).entrySet()) {
            double volts = 231 * flows.polePerUnit(flows.situation().wiring().place(off.getKey()), Phase.A, 19)
                    + off.getValue();
            DemoDay.service(Measurements.class)
                    .record(new NewMeasurement(null, off.getKey(), "A", day.date(), 19, Math.rint(volts)));
        }
    }

    private void readCheckMeters(Period month) {
        for (EnergyBalance.Area area :
                DemoDay.service(EnergyBalances.class).of(month.name()).areas()) {
            if (area.meter().endsWith("transformer")) {
                double unmetered = area.meter().startsWith("Market")
                        ? 1.19
                        : 1.01 + 0.002 * (area.meter().length() % 5);
                BigDecimal start = dials.getOrDefault(area.meter(), BigDecimal.ZERO);
                BigDecimal reading = start.add(Figures.rounded(
                        unmetered * area.customersKwh().add(area.lossKwh()).doubleValue(), 0));
                dials.put(area.meter(), reading);
                DemoDay.service(CheckMeters.class)
                        .record(new NewCheckReading(
                                null, area.meter(), month, reading, start.signum() == 0 ? start : null, null));
            }
        }
    }
}
