package org.tailrace.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Sets the query for unpaid debts, which reads only as far back as it must, against the rule worked over a whole history. */
@QuarkusTest
class ReceivablesTest extends ServerTest {
    private static final LocalDate START = LocalDate.of(2025, 1, 1);

    @Inject
    Office office;

    @Inject
    Ledger ledger;

    @Inject
    Receivables receivables;

    private record Line(long customer, long origin, LocalDate day, int amount) {}

    @Test
    void whatIsOwedIsMadeOfTheNewestDebtsNetOfTheirCorrections() {
        Village village = villages.create();
        Random random = new Random(20_250_101);
        List<Line> history = new ArrayList<>();
        List<NewEntry> firsts = new ArrayList<>();
        List<NewEntry> corrections = new ArrayList<>();
        for (int customer = 1; customer <= 120; customer++) {
            office.household(village, "A" + customer);
            for (int month = 0; month < 12; month++) {
                LocalDate day = START.plusDays(month * 30 + random.nextInt(60));
                int billed = 1 + random.nextInt(20);
                // Every third household falls behind.
                int paid = random.nextInt(customer % 3 == 0 ? 3 : 14) == 0 ? 1 + random.nextInt(25) : billed;
                for (int amount : month == 11 ? List.of(billed) : List.of(billed, -paid)) {
                    firsts.add(entry(customer, day, amount, null));
                    history.add(new Line(customer, firsts.size(), day, amount));
                    if (random.nextInt(25) == 0) {
                        // On any day, even before what it corrects.
                        Line change = new Line(
                                customer,
                                firsts.size(),
                                START.plusDays(random.nextInt(400)),
                                random.nextBoolean() ? -amount : 7);
                        corrections.add(entry(customer, change.day(), change.amount(), change.origin()));
                        history.add(change);
                    }
                }
            }
        }
        village.run(() -> ledger.postAll(firsts));
        village.run(() -> ledger.postAll(corrections));

        List<String> expected = LongStream.rangeClosed(1, 120)
                .boxed()
                .flatMap(id -> unpaid(history, id).stream())
                .toList();

        assertThat(expected).hasSizeGreaterThan(120);
        assertThat(words(village.call(() -> receivables.unpaid(1, 120)))).isEqualTo(expected);
        assertThat(words(village.call(() -> receivables.unpaid(
                        LongStream.rangeClosed(1, 120).boxed().toList()))))
                .isEqualTo(expected);
    }

    @Test
    void anEntryThatChargesAndCreditsAtOnceIsADebtOfTheDifference() {
        Village village = villages.create();
        office.household(village, "A1");
        List<Posting> both =
                new ArrayList<>(entry(1, day("2025-06-01"), 10, null).postings());
        both.addAll(entry(1, START, -9, null).postings());

        village.run(() -> ledger.postAll(List.of(
                entry(1, START, 5, null), NewEntry.of(day("2025-06-01"), new Voucher("test", "", "Test"), both))));

        assertThat(words(village.call(() -> receivables.unpaid(1, 1))))
                .containsExactly("1 owes 5 of entry 1 from 2025-01-01", "1 owes 1 of entry 2 from 2025-06-01");
    }

    private static List<String> unpaid(List<Line> history, long customer) {
        Map<Long, Line> debts = new HashMap<>();
        history.stream()
                .filter(line -> line.customer() == customer)
                .forEach(line -> debts.merge(
                        line.origin(),
                        line,
                        (a, b) -> new Line(
                                customer,
                                a.origin(),
                                a.day().isBefore(b.day()) ? a.day() : b.day(),
                                a.amount() + b.amount())));
        int paid = -debts.values().stream()
                .mapToInt(debt -> Math.min(debt.amount(), 0))
                .sum();
        List<String> unpaid = new ArrayList<>();
        for (Line debt : debts.values().stream()
                .filter(net -> net.amount() > 0)
                .sorted(Comparator.comparing(Line::day).thenComparing(Line::origin))
                .toList()) {
            if (debt.amount() > paid) {
                unpaid.add(customer + " owes " + (debt.amount() - paid) + " of entry " + debt.origin() + " from "
                        + debt.day());
            }
            paid = Math.max(0, paid - debt.amount());
        }
        return unpaid;
    }

    private static List<String> words(List<Debt> debts) {
        return debts.stream()
                .map(debt -> debt.customerId() + " owes " + debt.unpaid().intValueExact() + " of entry " + debt.entry()
                        + " from " + debt.date())
                .toList();
    }

    private static NewEntry entry(long customer, LocalDate day, int amount, Long corrects) {
        Posting owed = Posting.debit(StandardAccount.RECEIVABLE, BigDecimal.valueOf(amount))
                .forCustomer(customer);
        return new NewEntry(
                day,
                new Voucher("test", "", "Test"),
                List.of(
                        amount > 0 ? owed.dueOn(day.plusDays(20)) : owed,
                        Posting.credit(StandardAccount.BANK, owed.amount())),
                corrects,
                false);
    }
}
