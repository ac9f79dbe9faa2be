package org.tailrace.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tailrace.ledger.StandardAccount.CASH_BOX;
import static org.tailrace.ledger.StandardAccount.CONNECTION_FEES;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.TestDatabase;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class LedgerTest extends ServerTest {
    private static final Voucher VOUCHER = new Voucher("test", "1", "A fee");

    @Inject
    JournalProofs proofs;

    @Inject
    Ledger ledger;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    private Village village;

    @BeforeEach
    void postOneEntry() {
        village = villages.create();
        village.call(() -> ledger.post(fee("2025-01-10", "12.50", "12.50")));
    }

    @Test
    void theTrialBalanceShowsBothSides() {
        village.call(() -> ledger.post(fee("2025-02-01", "999999999999.25", "999999999999.25")));

        JsonPath balance = village.api().get("reports/trial-balance").jsonPath();

        assertThat(balance.getString("debit")).isEqualTo("1000000000011.75").isEqualTo(balance.getString("credit"));
        assertThat(village.api()
                        .get("reports/trial-balance?asOf=2025-01-31")
                        .jsonPath()
                        .getString("debit"))
                .isEqualTo("12.50");
    }

    @Test
    void anUnbalancedEntryIsRefusedWithItsDifference() {
        Refusal refusal = assertRefused(
                "ledger.entry.unbalanced", () -> village.call(() -> ledger.post(fee("2025-01-10", "10.00", "9.75"))));

        assertThat(refusal.text().values()).containsExactly(decimal("0.25"));
    }

    @Test
    void theDatabaseItselfRefusesAnUnbalancedEntry() {
        assertThatThrownBy(() -> execute(rawEntry("2025-01-10", "-9"))).hasStackTraceContaining("does not balance");
    }

    @Test
    void theDatabaseItselfRefusesAnUnknownAccount() {
        assertThatThrownBy(() -> execute(rawEntry("2025-01-10", "-10").replace("'4100'", "'9999'")))
                .hasStackTraceContaining("known accounts");
    }

    @Test
    void theDatabaseItselfRefusesAnEntryWithoutLines() {
        assertThatThrownBy(() -> execute(rawHeader("2025-01-10"))).hasStackTraceContaining("has no lines");
    }

    @Test
    void theDatabaseItselfRefusesLinesAddedToAPostedEntry() {
        assertThatThrownBy(() -> execute("""
                insert into journal_line (entry_number, line_number, posted_on, account_code, amount, origin)
                values (1, 3, '2025-01-10', '1000', 5, 1), (1, 4, '2025-01-10', '4100', -5, 1)""")).hasStackTraceContaining("not its lines");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update journal_line set amount = amount * 2",
                "delete from journal_line",
                "update journal_entry set memo = ''",
                "delete from journal_entry",
                "truncate journal_line",
                "delete from audit_event"
            })
    void theDatabaseItselfRefusesAChange(String change) {
        assertThatThrownBy(() -> execute(change)).hasStackTraceContaining("never changed or removed");
    }

    @Test
    void aClosedMonthTakesNoPosting() {
        execute(
                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')");

        assertRefused("ledger.period.closed", () -> village.call(() -> ledger.post(fee("2025-01-31", "1", "1"))));
        assertThatThrownBy(() -> execute(rawEntry("2025-01-31", "-10"))).hasStackTraceContaining("closed month");
        assertThat(village.on("2025-02-12").call(() -> ledger.openDate(day("2025-01-31"))))
                .isEqualTo("2025-02-12");
        assertThat(village.on("2025-04-12").call(() -> ledger.openDate(day("2025-01-31"))))
                .isEqualTo("2025-02-28");
    }

    @Test
    void anEntryIsReversedOnceAndItsReversalCanBeReversed() {
        long reversal = village.call(() -> ledger.reverse(1, day("2025-01-11"), VOUCHER));

        assertRefused("ledger.entry.reversed", () -> village.call(() -> ledger.reverse(1, day("2025-01-11"), VOUCHER)));
        JournalEntry restored = village.call(() -> ledger.entry(ledger.reverse(reversal, day("2025-01-12"), VOUCHER)));
        assertThat(restored.origin()).isEqualTo(1);
        assertThat(restored.content().postings())
                .isEqualTo(fee("2025-01-10", "12.50", "12.50").postings());
    }

    @Test
    void simultaneousEntriesFormOneUnbrokenChain() {
        List<Long> numbers =
                Together.run(8, copy -> village.call(() -> ledger.post(fee("2025-01-10", "1.00", "1.00"))));

        assertThat(numbers).containsExactlyInAnyOrder(2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
        assertThat(village.call(() -> proofs.recompute(Set.of())).firstWrong()).isEmpty();
    }

    @Test
    void anAmountAlteredByTheSuperuserBreaksTheChain() throws SQLException {
        village.call(() -> ledger.post(fee("2025-01-11", "3.00", "3.00")));
        try (Connection connection = TestDatabase.asSuperuser()) {
            connection
                    .createStatement()
                    .execute("set session_replication_role = replica; "
                            + "update journal_line set amount = amount / 3 where entry_number = 2 and scheme_id = "
                            + village.scheme().id());
        }

        assertThat(village.call(() -> proofs.recompute(Set.of())).firstWrong()).hasValue(2);
    }

    private void execute(String statement) {
        village.call(() -> transactions.write(village.scheme(), () -> sql.execute(statement)));
    }

    private static NewEntry fee(String date, String debit, String credit) {
        return NewEntry.of(
                day(date),
                VOUCHER,
                List.of(Posting.debit(CASH_BOX, decimal(debit)), Posting.credit(CONNECTION_FEES, decimal(credit))));
    }

    private static String rawHeader(String date) {
        return """
                insert into journal_entry (number, posted_on, kind, reference, memo, is_reversal, line_count, recorded_at, recorded_by, hash)
                values (2, '%s', '', '', '', false, 2, now(), '', '')""".formatted(date);
    }

    private static String rawEntry(String date, String credit) {
        return """
                with header as (%s) insert into journal_line (entry_number, line_number, posted_on, account_code, amount, origin)
                values (2, 1, '%2$s', '1000', 10, 2), (2, 2, '%2$s', '4100', %3$s, 2)""".formatted(rawHeader(date), date, credit);
    }
}
