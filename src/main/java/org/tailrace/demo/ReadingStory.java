package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.Meters;
import org.tailrace.metering.Readings;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.TakenReading;
import org.tailrace.metering.fitting.AccuracyChecks;
import org.tailrace.metering.fitting.MeterFitting;
import org.tailrace.metering.fitting.MeterWork;
import org.tailrace.metering.fitting.NewAccuracyCheck;
import org.tailrace.platform.access.Transactions;

/** Meters are read at each month's end. Now and then nobody is at home, and one meter is tested and swapped. */
final class ReadingStory implements Story {
    private static final BigDecimal DIAL = BigDecimal.TEN.pow(Households.DIGITS);
    private static final int ONE_MISSED_IN = 70;

    private final Meters meters = DemoDay.service(Meters.class);
    private final Readings readings = DemoDay.service(Readings.class);
    private final Transactions transactions = DemoDay.service(Transactions.class);
    private final Households households;

    ReadingStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.is(14, 12)) {
            swap(day, households.get(11));
        }
        if (day.isMonthEnd()) {
            read(day, households.metered().toList());
        } else if (day.isDaysAgo(1) && day.date().getDayOfMonth() > 5) {
            // The running month is left part read, for the visitor to finish.
            read(
                    day,
                    households
                            .metered()
                            .filter(household -> !"Riverside".equals(household.details.route())
                                    || requireNonNullElse(household.details.walkOrder(), 0) > 8)
                            .toList());
        }
    }

    private void read(DemoDay day, List<Household> visited) {
        day.by(
                CLERK,
                () -> transactions.write(day.scheme(), () -> {
                    Map<String, Long> fittings =
                            meters.inPlace().stream().collect(Collectors.toMap(Fitting::serial, Fitting::id));
                    List<TakenReading> taken = new ArrayList<>();
                    for (Household household : visited) {
                        use(day, household);
                        if (household.isMill() || households.random.nextInt(ONE_MISSED_IN) > 0) {
                            BigDecimal demandKw = household.isMill()
                                    ? BigDecimal.valueOf(55 + households.random.nextInt(25), 1)
                                    : null;
                            household.dials.forEach((register, value) -> taken.add(new TakenReading(
                                    requireNonNull(fittings.get(household.meter)),
                                    register,
                                    ReadingKind.REGULAR,
                                    day.date(),
                                    value,
                                    demandKw)));
                        }
                    }
                    return readings.recordAll(taken);
                }));
    }

    /** Use grows slowly, is highest in the hot season, and varies by chance. */
    private void use(DemoDay day, Household household) {
        double season = 1 + 0.12 * Math.cos((day.date().getMonthValue() - 4) * Math.PI / 6);
        double kwh = household.monthlyKwh
                * season
                * (1 + 0.006 * day.month())
                * (0.85 + 0.3 * households.random.nextDouble())
                * day.date().getDayOfMonth()
                / day.period().days();
        household.dials.replaceAll((register, value) -> switch (register) {
            case TOTAL -> value.add(BigDecimal.valueOf(Math.round(kwh))).remainder(DIAL);
            case DAY -> value.add(BigDecimal.valueOf(Math.round(kwh * 0.9)));
            case PEAK, NIGHT -> value.add(BigDecimal.valueOf(Math.round(kwh * 0.1)));
        });
    }

    private static void swap(DemoDay day, Household household) {
        String old = requireNonNull(household.meter);
        BigDecimal last = household.total().add(BigDecimal.valueOf(6));
        day.by(TECHNICIAN, () -> {
            DemoDay.service(AccuracyChecks.class)
                    .record(
                            old,
                            new NewAccuracyCheck(
                                    null, day.date(), new BigDecimal("-6.5"), null, null, "The disc drags."));
            DemoDay.service(MeterWork.class)
                    .swap(
                            household.account,
                            new MeterFitting(
                                    null,
                                    day.date(),
                                    "M60001",
                                    Households.DIGITS,
                                    null,
                                    false,
                                    RegisterValues.ofTotal(BigDecimal.ZERO),
                                    RegisterValues.ofTotal(last),
                                    null,
                                    "It ran slow."));
        });
        household.meter = "M60001";
        household.dials.put(Register.TOTAL, BigDecimal.ZERO);
    }
}
