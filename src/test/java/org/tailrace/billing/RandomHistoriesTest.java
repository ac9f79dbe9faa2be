package org.tailrace.billing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.billing.run.BillRuns;
import org.tailrace.billing.run.NewRun;
import org.tailrace.billing.run.PeriodBilling;
import org.tailrace.calc.billing.BillFlag;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.calc.metering.Register;
import org.tailrace.calc.rating.Months;
import org.tailrace.collections.NewPayment;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.Customer;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.metering.MeterSpec;
import org.tailrace.metering.Meters;
import org.tailrace.metering.NewFitting;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Seeded random histories through the real services, against a model that only adds up. */
@QuarkusTest
class RandomHistoriesTest extends ServerTest {
    private static final int HOUSEHOLDS = 4;
    private static final BigDecimal DIAL = new BigDecimal("1000");

    @Inject
    Office office;

    @Inject
    Meters meters;

    @Inject
    BillRuns runs;

    @Inject
    Bills bills;

    @Inject
    BillingOptions options;

    @Inject
    Cancellations cancellations;

    @Inject
    Payments payments;

    @Inject
    ReceiptReversals reversals;

    @Inject
    Receivables receivables;

    @Inject
    Balances balances;

    private Village village;
    private Random random;
    private int serials;

    /** What really happened at one house. Its three-digit meter rolls over often. */
    private static final class House {
        Customer customer;
        BigDecimal dial = BigDecimal.valueOf(940);
        BigDecimal multiplier = BigDecimal.ONE;
        BigDecimal used = BigDecimal.ZERO;
        BigDecimal paid = BigDecimal.ZERO;
        final List<Receipt> receipts = new ArrayList<>();
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void everyKwhAndEveryMonthIsBilledOnceAndBalancesSumToTheLedger(long seed) {
        random = new Random(seed);
        village = villages.create();
        office.blockTariff(village);
        village.call(() -> options.change(new BillingSettings(20, seed % 2 == 0, 5, null)));
        List<House> houses =
                IntStream.range(0, HOUSEHOLDS).mapToObj(this::house).toList();
        List<Period> year = SchemeCalendar.gregorian().between(period("2025-01"), period("2025-12"));

        for (Period month : year) {
            boolean isLast = month.equals(year.get(11));
            houses.forEach(house -> live(house, month, isLast));
            if (isLast || random.nextInt(8) > 0) {
                run(month);
            }
            houses.forEach(house -> payAndCorrect(house, month));
            // An earlier month is run again, in any order.
            run(year.get(random.nextInt(year.indexOf(month) + 1)));
        }
        assertThat(run(year.get(11)).held()).isEmpty();

        houses.forEach(this::assertBilledOnce);
        assertThat(sum(houses.stream().map(this::balance)))
                .isEqualByComparingTo(village.call(() -> balances.of(StandardAccount.RECEIVABLE.code())));
    }

    private House house(int number) {
        House house = new House();
        house.customer = office.customer(
                village,
                ExistingCustomer.of("A" + number, "House", "DOM"),
                MeterSpec.plain("M" + ++serials, 3, house.dial));
        return house;
    }

    private void live(House house, Period month, boolean mustRead) {
        if (random.nextInt(7) == 0) {
            use(house);
            LocalDate day = month.first().plusDays(6 + random.nextInt(15));
            village.run(() -> meters.takeOut(
                    meters.inPlace(house.customer.id()).orElseThrow(), day, Map.of(Register.TOTAL, house.dial), null));
            house.dial = BigDecimal.valueOf(900 + random.nextInt(100));
            house.multiplier = BigDecimal.valueOf(1 + random.nextInt(3));
            village.call(() -> meters.fitAll(List.of(new NewFitting(
                    house.customer.id(),
                    day,
                    new MeterSpec("M" + ++serials, 3, house.multiplier, false, Map.of(Register.TOTAL, house.dial))))));
        }
        use(house);
        if (mustRead || random.nextInt(4) > 0) {
            office.read(
                    village,
                    house.customer,
                    month.last().plusDays(random.nextInt(10) - 4).toString(),
                    house.dial.toPlainString());
        }
    }

    private void use(House house) {
        BigDecimal units = BigDecimal.valueOf(random.nextInt(5) == 0 ? 0 : random.nextInt(200), 1);
        house.dial = house.dial.add(units).remainder(DIAL);
        house.used = house.used.add(units.multiply(house.multiplier));
    }

    private void payAndCorrect(House house, Period month) {
        if (random.nextBoolean()) {
            BigDecimal amount = BigDecimal.valueOf(1 + random.nextInt(900), 2);
            house.receipts.add(village.call(() -> payments.record(new NewPayment(
                            UUID.randomUUID(), house.customer.account(), amount, month.last(), null, null)))
                    .result());
            house.paid = house.paid.add(amount);
        }
        if (!house.receipts.isEmpty() && random.nextInt(6) == 0) {
            Receipt receipt = house.receipts.remove(random.nextInt(house.receipts.size()));
            village.call(() -> reversals.reverse(receipt.receipt(), new Reason(null, "By chance")));
            house.paid = house.paid.subtract(receipt.amount());
        }
        List<BillSummary> standing = standing(house);
        if (!standing.isEmpty() && random.nextInt(6) == 0) {
            long number =
                    standing.get(random.nextInt(Math.min(3, standing.size()))).number();
            village.call(() -> cancellations.cancel(number, new Cancellation(null, "By chance", true)));
        }
    }

    private void assertBilledOnce(House house) {
        List<BillSummary> standing = standing(house);
        assertThat(sum(standing.stream().map(BillSummary::kwh))).as("kWh").isEqualByComparingTo(house.used);
        assertThat(standing.stream()
                        .map(summary -> village.call(() -> bills.get(summary.number()))
                                .content()
                                .working())
                        .filter(working -> !working.flags().contains(BillFlag.ESTIMATED))
                        .flatMap(working -> working.spans().stream())
                        .map(Outcome.Span::months)
                        .reduce(Months.NONE, Months::plus))
                .isEqualTo(new Months(12, 1));
        assertThat(balance(house))
                .isEqualByComparingTo(
                        sum(standing.stream().map(BillSummary::total)).subtract(house.paid));
        assertThat(sum(village.call(() -> receivables.unpaid(house.customer.id(), house.customer.id())).stream()
                        .map(Debt::unpaid)))
                .isEqualByComparingTo(balance(house).max(BigDecimal.ZERO));
    }

    private PeriodBilling run(Period month) {
        return village.call(() -> runs.run(NewRun.issuing(month)));
    }

    private List<BillSummary> standing(House house) {
        return village.call(() -> bills.of(house.customer)).stream()
                .filter(bill -> !bill.cancelled())
                .toList();
    }

    private BigDecimal balance(House house) {
        return village.call(() -> receivables.standing(house.customer.id())).balance();
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
