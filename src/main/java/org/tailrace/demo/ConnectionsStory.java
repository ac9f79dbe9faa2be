package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.util.UUID;
import org.tailrace.billing.closing.Closed;
import org.tailrace.billing.closing.Closing;
import org.tailrace.billing.closing.Closings;
import org.tailrace.calc.metering.Register;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.customers.Category;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.TermsInput;
import org.tailrace.customers.enrolment.Applications;
import org.tailrace.customers.enrolment.Contracts;
import org.tailrace.customers.enrolment.NewApplication;
import org.tailrace.customers.enrolment.NewConnection;
import org.tailrace.customers.enrolment.NewContract;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.fitting.MeterFitting;
import org.tailrace.metering.fitting.MeterWork;

/** Newcomers apply and are connected, a house changes hands, and a festival has light for a week. */
final class ConnectionsStory implements Story {
    private static final String FESTIVAL = "T0001";

    private final Applications applications = DemoDay.service(Applications.class);
    private final Contracts contracts = DemoDay.service(Contracts.class);
    private final Closings closings = DemoDay.service(Closings.class);
    private final MeterWork meterWork = DemoDay.service(MeterWork.class);
    private final Households households;

    ConnectionsStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        if (day.month() % 2 == 1) {
            join(day, households.newcomer(day.month() / 2));
        }
        if (day.is(8, 16)) {
            transfer(day, households.get(10));
        }
        festival(day);
        if (day.isDaysAgo(2)) {
            CustomerDetails details = new CustomerDetails(
                    "Vilay Khamsouk",
                    Category.HOUSEHOLD,
                    "020 0000 9001",
                    "By the new bridge",
                    "Riverside",
                    null,
                    null,
                    null,
                    false);
            day.by(
                    CLERK,
                    () -> applications.apply(new NewApplication(null, "A0901", details, TermsInput.of("HOME"), null)));
        }
    }

    private void join(DemoDay day, Household household) {
        if (day.isDay(6)) {
            day.by(
                    CLERK,
                    () -> applications.apply(new NewApplication(
                            null,
                            household.account,
                            household.details,
                            TermsInput.of(household.terms.tariff()),
                            null)));
        } else if (day.isDay(9)) {
            day.by(
                    CLERK,
                    () -> contracts.sign(
                            household.account,
                            new NewContract(
                                    null,
                                    day.date(),
                                    new BigDecimal("18.00"),
                                    new BigDecimal("12.00"),
                                    new BigDecimal("15.00"),
                                    null,
                                    null,
                                    6,
                                    new BigDecimal("15.00"),
                                    new BigDecimal("5.00"))));
        } else if (day.isDay(14)) {
            String serial = "M5" + household.account.substring(1);
            household.meter = serial;
            household.dials.put(Register.TOTAL, BigDecimal.ZERO);
            household.isSupplied = true;
            day.by(
                    CLERK,
                    () -> contracts.connect(
                            household.account, new NewConnection(null, day.date(), "A few lamps, beside a pole")));
            day.by(
                    TECHNICIAN,
                    () -> meterWork.fit(
                            household.account,
                            new MeterFitting(
                                    null,
                                    day.date(),
                                    serial,
                                    Households.DIGITS,
                                    null,
                                    false,
                                    RegisterValues.ofTotal(BigDecimal.ZERO),
                                    null,
                                    null,
                                    null)));
        }
    }

    private void transfer(DemoDay day, Household leaving) {
        Household next = new Household(
                "A0900",
                CustomerDetails.named("Saly Phanthavong"),
                leaving.terms,
                leaving.monthlyKwh,
                Household.Habit.PROMPT,
                leaving.payDay);
        next.meter = leaving.meter;
        next.dials.put(Register.TOTAL, leaving.total().add(BigDecimal.valueOf(7)));
        next.isSupplied = true;
        leaving.isSupplied = false;
        day.by(
                CLERK,
                () -> closings.close(
                        leaving.account,
                        new Closing(
                                null,
                                day.date(),
                                RegisterValues.of(next.dials),
                                null,
                                "Moved to town",
                                new Closing.Occupant(next.account, next.details.name(), null))));
        households.all().set(households.all().indexOf(leaving), next);
    }

    private void festival(DemoDay day) {
        if (day.is(16, 8)) {
            CustomerDetails details = new CustomerDetails(
                    "Boat race festival", Category.OTHER, null, "River bank", "Riverside", null, null, null, false);
            day.by(CLERK, () -> {
                applications.apply(new NewApplication(
                        null,
                        FESTIVAL,
                        details,
                        new TermsInput("LAMPS", 40, null, false),
                        day.date().plusDays(6)));
                contracts.sign(
                        FESTIVAL,
                        new NewContract(
                                null, day.date(), new BigDecimal("6.00"), null, null, null, null, null, null, null));
                contracts.connect(FESTIVAL, new NewConnection(null, day.date(), "Only for the festival week"));
            });
        } else if (day.is(16, 15)) {
            day.by(CLERK, () -> {
                Closed closed = closings.close(
                                FESTIVAL, new Closing(null, day.date().minusDays(1), null, null, null, null))
                        .result();
                DemoDay.service(Payments.class)
                        .record(new NewPayment(
                                UUID.randomUUID(), FESTIVAL, closed.balance(), day.date(), PaymentMethod.CASH, null));
            });
        }
    }
}
