package org.tailrace.closing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;
import static org.tailrace.testing.BooksFixture.close;
import static org.tailrace.testing.BooksFixture.post;
import static org.tailrace.testing.BooksFixture.problems;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.closing.verification.VerificationRun;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.audit.ChainCheck;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Village;

/** Someone with the database superuser's password changes closed books, with the triggers turned off. */
@QuarkusTest
class TamperingTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Inject
    JournalProofs journal;

    @Inject
    AuditTrail audit;

    @Inject
    CloseRegister register;

    @Inject
    VerificationRun commandLine;

    private Village village;
    private String january;
    private String february;

    /** Entries 1 to 4 are the bills, 5 and 6 the receipts, 7 the voucher and 8 January's provision. */
    @BeforeEach
    void closeTwoMonths() {
        village = villages.create();
        books.billTwoMonths(village);
        books.pay(village, "A1", "19.80", "2025-02-05");
        books.pay(village, "A2", "8.05", "2025-02-06");
        post(village, "expenses", "'date': '2025-02-10', 'category': 'other', 'amount': 4, 'payee': 'Shop'")
                .statusCode(201);
        january = close(village, "2025-01").extract().path("fingerprint");
        february = close(village, "2025-02").extract().path("fingerprint");
    }

    @Test
    void soundBooksAgreeWithThemselvesAndWithTheirNotice() {
        verify(january.toLowerCase(Locale.ROOT).replace('-', ' ').replace('0', 'o'))
                .body("ok", is(true), "problems", empty(), "fingerprint.period", is("2025-01"))
                // 27.85 + 4.00 billed, and 80 + 37.5 + 10 + 10 kWh.
                .body("checks.find { it.title.startsWith('Bills') }.right.value", is("31.85"))
                .body("checks.find { it.title.startsWith('kWh') }.right.value", is("137.5"));
        verify((january.startsWith("7") ? "8" : "7") + january.substring(1))
                .body("ok", is(false), "problems[0]", containsString("copied wrongly"));
        village.api().queryParam("fingerprint", "ABCD").get("verify").then().statusCode(422);
    }

    @Test
    void anAlteredAmount() throws SQLException {
        tamper("update journal_line set amount = sign(amount) * 9.80 where $ and entry_number = 5");

        assertThat(problems(village))
                .startsWith("Journal entry 5 is missing or has been changed.")
                .contains(
                        "Receipt 1 says 19.80, but its journal entry, 5, says 9.80.",
                        "Account A1 (Owed by customers) shows a balance of 2.00, but its journal lines add up to 12.00.");
        List<String> printed = new ArrayList<>();
        assertThat(commandLine.run(village.code(), null, printed::add)).isFalse();
        assertThat(printed)
                .contains("  WRONG  Journal entry 5 is missing or has been changed.")
                .endsWith("Problems were found.");
    }

    @Test
    void aDeletedReceipt() throws SQLException {
        tamper("delete from receipt where $ and number = 1");

        assertThat(problems(village))
                .containsExactly(
                        "Receipt 1 is missing, or lacks a correction: journal entry 5 was made for it.",
                        "Receipt 1 is missing: the numbers skip it.");
    }

    @Test
    void theNewestEntriesOfAClosedMonthCutOffWithTheirPapers() throws SQLException {
        tamper(
                "delete from journal_line where $ and entry_number >= 7",
                "delete from journal_entry where $ and number >= 7",
                "delete from voucher where $",
                "delete from fund_movement where $",
                "update money_balance set balance = balance + 4 where $");

        assertThat(problems(village))
                .containsExactly(
                        "Journal entry 7 is missing or has been changed.",
                        "The records of January 2025 no longer give the fingerprint that it was closed with, " + january
                                + ".");
        verify(february).body("fingerprint.message", containsString("They have been changed since"));
    }

    @Test
    void aWholeChainRewrittenShowsOnlyAgainstThePrintedFingerprint() throws SQLException {
        tamper(
                "update journal_line set amount = sign(amount) * 9.80 where $ and entry_number = 5",
                "update receipt set printed = replace(printed::text, '19.80', '9.80')::json where $ and number = 1",
                "update customer_balance set balance = balance + 10 where $ and customer_id = 1",
                "update money_balance set balance = balance - 10 where $",
                "update audit_event set details = replace(details::text, '19.80', '9.80')::json where $");
        Set<Long> every = LongStream.rangeClosed(1, 100).boxed().collect(Collectors.toSet());
        ChainCheck entries = village.call(() -> journal.recompute(every));
        ChainCheck events = village.call(() -> audit.recompute(every));
        rewrite("journal_entry", entries);
        rewrite("audit_event", events);
        for (var close : village.call(() -> register.recompute(entries, events)).entrySet()) {
            tamper("update month_close set fingerprint = '%s' where $ and number = %d"
                    .formatted(close.getValue().printed(), close.getKey()));
        }

        assertThat(problems(village)).isEmpty();
        for (String printed : List.of(january, february)) {
            verify(printed)
                    .body("ok", is(false), "problems", contains(containsString("the books have been rewritten")));
        }
    }

    @Test
    void aLineMovedToAnotherMonth() throws SQLException {
        tamper("update journal_line set posted_on = '2025-03-01' where $ and entry_number = 7");

        assertThat(problems(village)).startsWith("Journal entry 7 is missing or has been changed.");
        verify(february).body("fingerprint.matches", is(false));
    }

    @Test
    void aMonthUnlockedForAnEntryAndLockedAgain() throws SQLException {
        tamper("delete from closed_period where $ and period = '2025-02'");
        assertThat(problems(village))
                .containsExactly("February 2025 was closed, but has been unlocked without approval.");

        post(village, "expenses", "'date': '2025-02-11', 'category': 'other', 'amount': 9, 'payee': 'Nobody'")
                .statusCode(201);
        tamper(
                "insert into closed_period select scheme_id, '2025-02', '2025-02-01', '2025-02-28' from closed_period where $");

        assertThat(problems(village))
                .containsExactly("Journal entry 9 was put into February 2025 after that month was closed.");
        verify(february).body("fingerprint.matches", is(false));
        verify(january).body("fingerprint.matches", is(true));
    }

    @Test
    void anAlteredReadingVoucherBillAndAuditEvent() throws SQLException {
        tamper(
                "update reading set value = 70 where $ and value = 80",
                "update voucher set amount = 3 where $",
                "update bill set is_cancelled = true where $ and number = 4",
                "update audit_event set recorded_by = 'somebody else' where $ and number = 3");

        assertThat(problems(village))
                .contains(
                        "Audit event 3 is missing or has been changed.",
                        "Bill 1 is for 80 kWh, but its readings give 70.",
                        "Bill 4 does not agree with its own record.",
                        "Voucher 1 says 3, but its journal entry, 7, says 4.00.");
    }

    private ValidatableResponse verify(String fingerprint) {
        return village.api()
                .queryParam("fingerprint", fingerprint)
                .get("verify")
                .then()
                .statusCode(200);
    }

    private void rewrite(String table, ChainCheck chain) throws SQLException {
        tamper(LongStream.rangeClosed(1, chain.length())
                .mapToObj(number -> "update %s set hash = decode('%s', 'hex') where $ and number = %d"
                        .formatted(table, chain.hashAt(number).orElseThrow(), number))
                .toArray(String[]::new));
    }

    /** A dollar sign stands for the test's own scheme. */
    private void tamper(String... statements) throws SQLException {
        String own = "scheme_id = " + village.scheme().id();
        try (Connection connection = TestDatabase.asSuperuser();
                Statement statement = connection.createStatement()) {
            statement.execute("set session_replication_role = replica");
            for (String sql : statements) {
                assertThat(statement.executeUpdate(sql.replace("$", own)))
                        .as(sql)
                        .isPositive();
            }
        }
    }
}
