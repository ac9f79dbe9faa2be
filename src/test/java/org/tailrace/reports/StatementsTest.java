package org.tailrace.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.billing.corrections.Cancellation;
import org.tailrace.billing.corrections.Cancellations;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.requests.Reason;
import org.tailrace.reports.model.ReportQuery;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;

@QuarkusTest
class StatementsTest extends ReportsCase {
    @Inject
    Ledger ledger;

    @Inject
    Reports reports;

    @Inject
    ReceiptReversals reversals;

    @Inject
    Cancellations cancellations;

    @Test
    void januarysStatementsAgreeWithEachOtherAndWithWorkingByHand() {
        Village village = january();
        move(village, "transfer", StandardAccount.BANK, StandardAccount.CASH_BOX, "100");
        move(village, "loan", StandardAccount.BANK, StandardAccount.LOANS, "500");
        move(village, "asset", StandardAccount.FIXED_ASSETS, StandardAccount.BANK, "450");
        move(village, OpeningBalances.KIND, StandardAccount.CASH_BOX, StandardAccount.GRANTS, "20");
        close(village, "2025-01");

        // 840 spent and 101.37 put by, out of 1,067 billed.
        assertThat(rows(village, "income-statement", JANUARY))
                .contains("All income|1067.00", "All expenses|941.37", "Surplus (a loss if below zero)|125.63");
        // Cash 1,013.65 - 840 - 100 + 20; bank 100 + 500 - 450; with 53.35 owed and 450 of plant, 747.
        assertThat(rows(village, "balance-sheet", JANUARY))
                .containsSubsequence(
                        "Office cash box|93.65|0.00",
                        "Bank|150.00|0.00",
                        "Owed by customers|53.35|0.00",
                        "All that it has|747.00|0.00",
                        "Loans|500.00|0.00",
                        "Overhaul reserve|101.37|0.00",
                        "Surplus since the last year end|125.63|0.00",
                        "Owed and own funds together|747.00|0.00");
        // The move to the bank is in neither column, and the 20 from the paper books was there at the start.
        assertThat(rows(village, "cash-flow", JANUARY))
                .containsSubsequence(
                        "Money held at the start|||20.00",
                        "Bills paid|1013.65||1013.65",
                        "Salaries||300.00|-300.00",
                        "Plant and equipment||450.00|-450.00",
                        "Loans|500.00||500.00",
                        "All in and out|1513.65|1290.00|223.65",
                        "Money held at the end|||243.65");
        assertThat(rows(village, "trial-balance", JANUARY)).endsWith("|Total|1688.37|1688.37"); // 747 + 941.37
        assertThat(json(village, "reports/trial-balance").getString("debit")).isEqualTo("1688.37");
        assertThat(rows(village, "cash-book", JANUARY + "&account=1000"))
                .contains("2025-01-31|Receipt 2 · A2 School|440.00||1013.65")
                .endsWith("2025-01-31|Totals, and the balance at the end|1033.65|940.00|93.65");
        assertThat(rows(village, "billing-book", JANUARY))
                .hasSize(4)
                .last()
                .asString()
                .matches("\\|Total\\|4850(\\.0*)?\\|1067.00\\|\\|\\|\\|1067.00");
        // The hill paid 440 of 493.35.
        assertThat(rows(village, "collection-rate", JANUARY))
                .contains(
                        "Hill|89.2|493.35|440.00||53.35",
                        "Riverside|100.0|573.65|573.65||0.00",
                        "No collector|95.0|1067.00|1013.65||53.35");
    }

    @Test
    void moneySortedOutOfSuspenseCountsOnceInTheCashFlowAndOnTheNotice() {
        Village village = january();
        send(
                village,
                "imports/mobile-money",
                "receipt,time,amount,account\nT1,2025-01-31 10:00,50,nobody\nT2,2025-01-31 11:00,7,nobody\n");
        BooksFixture.post(village, "mobile-money/transactions/1/allocation", "'account': 'A3'")
                .statusCode(201);

        // 1,013.65 at the desk and 50 by phone, with 7 that still waits.
        assertThat(rows(village, "cash-flow", JANUARY))
                .contains(
                        "Bills paid|1063.65||1063.65",
                        "Payments with no known owner|7.00||7.00",
                        "All in and out|1070.65|840.00|230.65");
        assertThat(rows(village, "notice", JANUARY)).contains("Money in|1070.65", "Money out|840.00");
    }

    @Test
    void aFigureOpensDownToItsLinesAndTheirEntries() {
        Village village = january();
        String lines = json(village, "reports/income-statement?" + JANUARY)
                .getString("parts[0].rows.find { it.cells[0].value == 'Salaries' }.cells[1].link");

        String entry = json(village, lines).getString("parts[0].rows[1].cells[2].link");

        assertThat(village.api().get(entry).then().statusCode(200).extract().asString())
                .contains("Somchai", "300.00");
    }

    @Test
    void aClosedMonthsStatementsNeverChange() {
        Village village = january();
        close(village, "2025-01");
        List<String> statements = List.of(
                "income-statement",
                "balance-sheet",
                "cash-flow",
                "trial-balance",
                "ledger",
                "cash-book",
                "billing-book",
                "notice");
        Supplier<List<List<String>>> all = () -> statements.stream()
                .map(report -> rows(village, report, JANUARY))
                .toList();
        List<List<String>> before = all.get();
        byte[] printed = file(village, "reports/balance-sheet/pdf?" + JANUARY);

        books.pay(village, "A1", "500", "2025-02-03");
        village.call(() -> reversals.reverse(2, new Reason(null, "Wrong household")));
        village.call(() -> cancellations.cancel(3, new Cancellation(null, "Misread", false)));
        close(
                village, "2025-02", "2025-03", "2025-04", "2025-05", "2025-06", "2025-07", "2025-08", "2025-09",
                "2025-10", "2025-11", "2025-12");

        assertThat(all.get()).isEqualTo(before);
        assertThat(file(village, "reports/balance-sheet/pdf?" + JANUARY)).isEqualTo(printed);
        // The year end has emptied the accounts, but not the year's statement.
        assertThat(rows(village, "income-statement", "year=2025"))
                .anyMatch(row -> row.startsWith("Salaries|300.00|300.00|0.00"));
        assertThat(rows(village, "balance-sheet", "year=2025")).contains("Surplus since the last year end|0.00|0.00");
        assertThat(rows(village, "billing-book", "from=2025-01&to=2189-01")).endsWith("Total|4|1013.65||||1013.65");
    }

    @Test
    void aLongLedgerIsShownAMonthToARow() {
        Village village = villages.create();
        village.call(() -> ledger.postAll(
                Collections.nCopies(3_001, entry("gift", StandardAccount.BANK, StandardAccount.OTHER_INCOME, "2"))));

        assertThat(rows(village, "ledger", "from=2025-01&to=2025-02&account=4300"))
                .containsExactly(
                        "2025-01-01|At the start|||0.00",
                        "2025-01-31|2025-01||6002.00|6002.00",
                        "2025-02-28|2025-02|||6002.00",
                        "2025-02-28|Totals, and the balance at the end|0.00|6002.00|6002.00");
        assertThat(rows(village, "ledger", JANUARY + "&account=4300")).hasSize(3_003);
    }

    @Test
    void everyReportOfAnEmptySchemeHasEveryForm() {
        Village village = villages.create();
        for (ReportKind kind : ReportKind.values()) {
            assertThat(json(village, "reports/" + kind.path() + "/table").getList("parts"))
                    .isNotEmpty();
            assertThat(file(village, "reports/" + kind.path() + "/pdf")).startsWith("%PDF".getBytes(UTF_8));
            assertThat(file(village, "reports/" + kind.path() + "/xlsx")).startsWith("PK".getBytes(UTF_8));
        }
    }

    @Test
    void printoutsAndWorkbooksCarryTheFigures() throws IOException {
        Village village = january();
        assertThat(Printout.of("notice-open", file(village, "reports/notice/pdf?" + JANUARY))
                        .text())
                .contains("January 2025 is not closed yet");
        BooksFixture.put(village, "reserve/rule", "'percent': 10, 'target': 400")
                .statusCode(200);
        String fingerprint = BooksFixture.close(village, "2025-01").extract().path("fingerprint");

        Printout notice =
                Printout.of("notice", file(village, "reports/notice/pdf")).picture();
        assertThat(notice.pages()).isOne();
        assertThat(notice.text())
                .contains(
                        "Money in 1,013.65 USD",
                        "Money out 840.00 USD",
                        "Money we have 173.65 USD",
                        "For the big repair 101.37 USD",
                        fingerprint);
        assertThat(Printout.of("check-sheet", file(village, "reports/monthly-check/pdf?year=2025"))
                        .picture()
                        .text())
                .contains("Losses, % 17.4", "Revenue 1,013.65");
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(file(village, "reports/income-statement/xlsx?" + JANUARY)))) {
            var rows = book.getFirstSheet().read();
            assertThat(rows.get(rows.size() - 1).getCell(1).asNumber()).isEqualByComparingTo("125.63");
        }
    }

    @Test
    void whatCannotBeReportedIsRefusedWithItsCause() {
        Village village = villages.create();
        Map.of(
                        "ledger?from=2025-03&to=2025-01", "comes before the first",
                        "ledger?from=March", "from: ",
                        "ledger?to=2020-01", "before the books start",
                        "ledger?from=2190-01", "has not begun",
                        "ledger?account=77", "no account 77",
                        "cash-book?account=4000", "is not a cash",
                        "collection-rate?route=9", "no route 9",
                        "audit-pack?from=2025-13", "2025-13")
                .forEach((path, cause) -> village.api()
                        .get("reports/" + path)
                        .then()
                        .statusCode(422)
                        .body(containsString(cause)));
        village.api().get("reports/horoscope").then().statusCode(404);

        assertThat(village.as(CLERK)
                        .call(() -> reports.make(ReportKind.BILLING_BOOK, ReportQuery.usual()))
                        .parts())
                .hasSize(1);
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(CLERK).call(() -> reports.make(ReportKind.CASH_BOOK, ReportQuery.usual())));
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(TECHNICIAN).call(() -> reports.make(ReportKind.BILLING_BOOK, ReportQuery.usual())));
    }

    private void move(Village village, String kind, StandardAccount debit, StandardAccount credit, String amount) {
        village.call(() -> ledger.post(entry(kind, debit, credit, amount)));
    }

    private static NewEntry entry(String kind, StandardAccount debit, StandardAccount credit, String amount) {
        return NewEntry.of(
                day("2025-01-31"),
                new Voucher(kind, "1", kind),
                List.of(Posting.debit(debit, decimal(amount)), Posting.credit(credit, decimal(amount))));
    }
}
