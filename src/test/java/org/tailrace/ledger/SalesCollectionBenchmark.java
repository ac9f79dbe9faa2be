package org.tailrace.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Not an everyday test: {@code mvn -Dquick test -Dtest=SalesCollectionBenchmark} prints its times. */
@QuarkusTest
class SalesCollectionBenchmark extends ServerTest {
    private static final int HOUSEHOLDS = 1_500;

    @Inject
    Ledger ledger;

    @Inject
    SalesCollection sales;

    @Inject
    Office office;

    @Inject
    Enrolments enrolments;

    @Test
    void tenYearsOfALargeScheme() {
        Village village = villages.create("USD", "2015-01", false, null);
        office.blockTariff(village);
        village.call(() -> enrolments.takeOver(IntStream.rangeClosed(1, HOUSEHOLDS)
                .mapToObj(i -> ExistingCustomer.of("A" + i, "Household " + i, "DOM"))
                .toList()));
        for (Period month : SchemeCalendar.gregorian().between(period("2015-01"), period("2024-12"))) {
            List<NewEntry> entries = new ArrayList<>();
            for (long id = 1; id <= HOUSEHOLDS; id++) {
                Posting owed = Posting.debit(StandardAccount.RECEIVABLE, BigDecimal.TEN)
                        .forCustomer(id);
                entries.add(entry(month.last(), "bill", owed, StandardAccount.ELECTRICITY_SALES));
                if (id % 20 != 0) {
                    entries.add(entry(
                            month.last().plusDays(id % 25), "receipt", owed.reversed(), StandardAccount.CASH_BOX));
                }
            }
            village.call(() -> ledger.postAll(entries));
        }
        for (int round = 0; round < 2; round++) {
            for (String range : List.of("2024-01 2024-12", "2015-01 2015-12", "2015-01 2024-12")) {
                long start = System.nanoTime();
                List<CollectedSales> months = village.call(
                        () -> sales.byMonth(period(range.substring(0, 7)), period(range.substring(8)), null));
                System.out.println("BENCHMARK " + range + ": " + (System.nanoTime() - start) / 1_000_000 + " ms");
                // One household in twenty never pays.
                assertThat(months.get(0).collected()).isEqualByComparingTo("14250");
            }
        }
    }

    private static NewEntry entry(LocalDate date, String kind, Posting owed, StandardAccount other) {
        return NewEntry.of(date, new Voucher(kind, "1", ""), List.of(owed, Posting.credit(other, owed.amount())));
    }
}
