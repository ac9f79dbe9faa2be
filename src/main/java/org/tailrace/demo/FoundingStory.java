package org.tailrace.demo;

import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.customers.routes.RouteInput;
import org.tailrace.customers.routes.RoutePlanning;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.schemes.SchemeChange;
import org.tailrace.schemes.SchemeSettings;
import org.tailrace.tariffs.NewTariff;
import org.tailrace.tariffs.Tariffs;

/** The scheme comes over from paper: its tariffs, routes, customers and meters. */
final class FoundingStory implements Story {
    private final Tariffs tariffs = DemoDay.service(Tariffs.class);
    private final Households households;

    FoundingStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 1)) {
            day.by(MANAGER, () -> {
                DemoDay.service(SchemeSettings.class)
                        .change(new SchemeChange(
                                day.scheme().name(), "Ban Nam Sai (a made-up village)", "020 0000 0000", null, null));
                DemoDay.service(BillingOptions.class)
                        .change(new BillingSettings(
                                20, false, 5, "Pay your collector, or at the office by the temple."));
            });
            adoptTariffs(day);
            for (String route : Households.ROUTES) {
                String collector = Households.ROUTES.indexOf(route) < 2 ? null : day.username(COLLECTOR);
                day.by(MANAGER, () -> DemoDay.service(RoutePlanning.class).add(new RouteInput(null, route, collector)));
            }
            day.by(MANAGER, () -> takeOver(day));
        }
    }

    private void adoptTariffs(DemoDay day) {
        LocalDate from = day.date();
        day.approved(MANAGER, () -> tariffs.propose(home(from)));
        day.approved(
                MANAGER,
                () -> tariffs.propose(new NewTariff(
                        null,
                        "SHOP",
                        "Shops and offices",
                        from,
                        n("2.00"),
                        null,
                        null,
                        List.of(new NewTariff.BlockInput(null, n("0.26"))),
                        null,
                        null,
                        null,
                        n("5.00"),
                        null,
                        null,
                        null,
                        null)));
        day.approved(
                MANAGER,
                () -> tariffs.propose(new NewTariff(
                        null,
                        "MILL",
                        "Mills, with cheap daytime",
                        from,
                        n("4.00"),
                        null,
                        null,
                        null,
                        List.of(
                                new NewTariff.RegisterInput(Register.DAY, n("0.12")),
                                new NewTariff.RegisterInput(Register.PEAK, n("0.35"))),
                        n("1.50"),
                        new NewTariff.RatchetInput(n("80"), 3),
                        null,
                        null,
                        null,
                        null,
                        null)));
        day.approved(
                MANAGER,
                () -> tariffs.propose(new NewTariff(
                        null,
                        "LAMPS",
                        "Street lights",
                        from,
                        null,
                        n("0.60"),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null)));
    }

    private static NewTariff home(LocalDate from) {
        return new NewTariff(
                null,
                "HOME",
                "Households",
                from,
                n("1.00"),
                null,
                null,
                List.of(
                        new NewTariff.BlockInput(n("10"), n("0.12")),
                        new NewTariff.BlockInput(n("50"), n("0.22")),
                        new NewTariff.BlockInput(null, n("0.30"))),
                null,
                null,
                null,
                null,
                new NewTariff.LifelineInput(n("25"), n("20")),
                null,
                new NewTariff.LateFeeInput(n("0.10"), null),
                null);
    }

    private void takeOver(DemoDay day) {
        List<Household> founders = households.founders();
        long firstId = DemoDay.service(Enrolments.class)
                .takeOver(founders.stream()
                        .map(household -> new ExistingCustomer(
                                household.account,
                                household.details,
                                household.terms,
                                day.date().minusYears(3),
                                household.habit == Household.Habit.PROMPT ? BigDecimal.ZERO : n("4.50"),
                                n("5.00")))
                        .toList());
        List<NewFitting> fittings = new ArrayList<>();
        for (int place = 0; place < founders.size(); place++) {
            Household household = founders.get(place);
            household.isSupplied = true;
            if (household.isMill()) {
                household.dials.putAll(Map.of(Register.DAY, n("8210"), Register.PEAK, n("640")));
            } else if (household.monthlyKwh > 0) {
                // One meter is near the end of its dial, and will go past zero.
                household.dials.put(
                        Register.TOTAL,
                        BigDecimal.valueOf(
                                place == 9 ? 9_800 : 30L * household.monthlyKwh + households.random.nextInt(100)));
            }
            if (!household.dials.isEmpty()) {
                household.meter = "M" + (40_100 + place);
                fittings.add(new NewFitting(
                        firstId + place,
                        day.date(),
                        new MeterSpec(
                                household.meter,
                                household.isMill() ? 6 : Households.DIGITS,
                                BigDecimal.ONE,
                                household.isMill(),
                                Map.copyOf(household.dials))));
            }
        }
        DemoDay.service(Meters.class).fitAll(fittings);
    }

    private static BigDecimal n(String value) {
        return new BigDecimal(value);
    }
}
