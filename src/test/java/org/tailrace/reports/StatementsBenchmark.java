package org.tailrace.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** Not an everyday test: {@code bench/statements} runs it. */
@QuarkusTest
class StatementsBenchmark extends ServerTest {
    private static final int HOUSEHOLDS = 1_500;
    private static final int ROUNDS = 3;
    private static final BigDecimal BILL = new BigDecimal("8.80");

    @Inject
    Office office;

    @Inject
    Enrolments enrolments;

    @Inject
    Ledger ledger;

    @Inject
    Transactions transactions;

    @Inject
    Sql sql;

    @Test
    void aYearsStatementsAfterTenYears() {
        Village village = villages.create("USD", "2016-01", false, null);
        office.blockTariff(village);
        village.call(() -> enrolments.takeOver(IntStream.rangeClosed(1, HOUSEHOLDS)
                .mapToObj(i -> ExistingCustomer.of("A" + i, "Household " + i, "DOM"))
                .toList()));
        Scheme scheme = village.scheme();
        for (Period month : scheme.calendar().between(period("2016-01"), period("2025-12"))) {
            village.call(() -> transactions.write(scheme, () -> post(month, !month.equals(scheme.booksStart()))));
        }
        village.call(() -> transactions.write(scheme, () -> sql.execute("analyze")));
        // 12 months of 1,500 bills with 8.00 of sales each, of which 1,425 are paid.
        assertThat(ReportsCase.rows(village, "income-statement", "year=2025"))
                .anyMatch(row -> row.startsWith("All income|144000.00"));
        assertThat(ReportsCase.json(village, "reports/monthly-check?year=2025").getString("months[0].revenue"))
                .isEqualTo("11400.00");

        for (ReportKind kind : EnumSet.complementOf(EnumSet.of(ReportKind.AUDIT_PACK))) {
            String path = "reports/" + kind.path();
            System.out.printf(
                    "BENCHMARK %-24s json %s   pdf %s   xlsx %s%n",
                    kind.path(),
                    seconds(village, path + "/table?year=2025", ROUNDS),
                    seconds(village, path + "/pdf?year=2025", ROUNDS),
                    seconds(village, path + "/xlsx?year=2025", ROUNDS));
        }
        for (String path :
                List.of("reports/cash-book/table?from=2025-12&to=2025-12", "reports/aged-arrears", "exports/journal")) {
            System.out.printf(
                    "BENCHMARK %s %s%n", path, seconds(village, path, path.startsWith("exports") ? 1 : ROUNDS));
        }
    }

    /** The median, and the slowest in brackets. */
    private static String seconds(Village village, String path, int rounds) {
        double[] times = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            ReportsCase.file(village, path);
            times[round] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(times);
        return String.format(Locale.ROOT, "%.2f (%.2f)", times[rounds / 2], times[rounds - 1]);
    }

    /** Payments of last month's bills, by all but one household in twenty; 40 expenses; then the month's bills. */
    private long post(Period month, boolean withPayments) {
        long firstBill = sql.next("bill", "number");
        List<NewEntry> entries = new ArrayList<>();
        for (long id = 1; id <= HOUSEHOLDS; id++) {
            if (withPayments && id % 20 != 0) {
                entries.add(NewEntry.of(
                        month.first().plusDays(id * 27 / HOUSEHOLDS),
                        new Voucher("receipt", "0", "Receipt"),
                        List.of(
                                Posting.debit(StandardAccount.CASH_BOX, BILL),
                                Posting.credit(StandardAccount.RECEIVABLE, BILL).forCustomer(id))));
            }
        }
        for (int i = 0; withPayments && i < 40; i++) {
            entries.add(NewEntry.of(
                    month.last(),
                    new Voucher("voucher", "0", "Expense"),
                    List.of(
                            Posting.debit(
                                    i % 2 == 0 ? StandardAccount.SALARIES : StandardAccount.MAINTENANCE,
                                    decimal("200")),
                            Posting.credit(StandardAccount.CASH_BOX, decimal("200")))));
        }
        for (long id = 1; id <= HOUSEHOLDS; id++) {
            entries.add(NewEntry.of(
                    month.last(),
                    new Voucher("bill", String.valueOf(firstBill + id - 1), "Bill"),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, BILL)
                                    .forCustomer(id)
                                    .dueOn(month.last().plusDays(20)),
                            Posting.credit(StandardAccount.ELECTRICITY_SALES, decimal("8.00")),
                            Posting.credit(StandardAccount.TAX, decimal("0.80")))));
        }
        sql.execute("""
                insert into bill (number, customer_id, account, name, period, first_day, last_day, kwh, total, content)
                select ? + id - 1, id, account, name, ?, ?, ?, 37, ?, repeat(' ', 1000) from customer""", firstBill, month, month.first(), month.last(), BILL);
        return ledger.postAll(entries);
    }
}
