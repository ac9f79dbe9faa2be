package org.tailrace.testing;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.metering.Readings;
import org.tailrace.metering.TakenReading;
import org.tailrace.tariffs.NewTariff;
import org.tailrace.tariffs.Tariffs;

/** Sets up the tariffs, customers and readings that a test starts from. */
@Singleton
public class Office {
    @Inject
    Tariffs tariffs;

    @Inject
    Enrolments enrolments;

    @Inject
    Customers customers;

    @Inject
    Meters meters;

    @Inject
    Readings readings;

    /** Tariff DOM: fixed 1.00; 10 kWh at 0.10, up to 50 kWh at 0.22, then 0.30. */
    public void blockTariff(Village village) {
        village.call(() -> tariffs.propose(NewTariff.of(
                "DOM",
                village.scheme().booksStart().first(),
                new BigDecimal("1.00"),
                List.of(
                        new NewTariff.BlockInput(new BigDecimal("10"), new BigDecimal("0.10")),
                        new NewTariff.BlockInput(new BigDecimal("50"), new BigDecimal("0.22")),
                        new NewTariff.BlockInput(null, new BigDecimal("0.30"))))));
    }

    /** On tariff DOM from the start of the books, with a five-digit meter at 0 whose serial is M and the account. */
    public Customer household(Village village, String account) {
        return customer(
                village,
                ExistingCustomer.of(account, "Household " + account, "DOM"),
                MeterSpec.plain("M" + account, 5, BigDecimal.ZERO));
    }

    /** The meter may be null. */
    public Customer customer(Village village, ExistingCustomer wanted, MeterSpec meter) {
        return village.call(() -> {
            Customer customer = customers.byId(enrolments.takeOver(List.of(wanted)));
            if (meter != null) {
                meters.fitAll(List.of(new NewFitting(customer.id(), customer.connectedOn(), meter)));
            }
            return customer;
        });
    }

    /** Stores what the customer's meter shows, unchecked, and returns the reading's id. */
    public long read(Village village, Customer customer, String date, String value) {
        return village.call(() -> readings.recordAll(List.of(new TakenReading(
                meters.inPlace(customer.id()).orElseThrow().id(),
                Register.TOTAL,
                ReadingKind.REGULAR,
                LocalDate.parse(date),
                new BigDecimal(value),
                null))));
    }
}
