package org.tailrace.accounting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;

import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.tailrace.approvals.Approvals;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.database.Sql;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** A scheme that came from paper with 500.00 in its box and 1,000.00 in the bank, and short ways to call its API. */
abstract class BooksTest extends ServerTest {
    @Inject
    Balances balances;

    @Inject
    Approvals approvals;

    @Inject
    ChartOfAccounts chart;

    @Inject
    Ledger ledger;

    @Inject
    Sql sql;

    @Inject
    Transactions transactions;

    Village village;

    @BeforeEach
    void openTheBooks() {
        village = villages.withFourEyes();
        post(
                "opening-balances",
                "'balances': [{'account': '1000', 'amount': 500}, {'account': '1100', 'amount': 1000}]",
                201);
    }

    /** The fields are JSON with single quotes; a new id is added. */
    JsonPath post(String path, String fields, int status) {
        return send("POST", path, "'id': '" + UUID.randomUUID() + "', " + fields, status);
    }

    JsonPath send(String method, String path, String fields, int status) {
        var response =
                village.api().body(("{" + fields + "}").replace('\'', '"')).request(method, path);
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return response.jsonPath();
    }

    JsonPath get(String path) {
        return village.api().get(path).then().statusCode(200).extract().jsonPath();
    }

    String refusal(String path, String fields, int status) {
        return post(path, fields, status).getString("detail");
    }

    String balance(String account) {
        return village.call(() -> balances.of(account)).toPlainString();
    }

    void approve(JsonPath outcome) {
        village.as(COMMITTEE).call(() -> approvals.approve(outcome.getLong("approval.number")));
    }

    /** Puts cash into the collector's own account, 1000-01, and returns the entry's number. */
    long collect(String amount) {
        String account =
                village.as(COLLECTOR).call(() -> transactions.write(village.scheme(), chart::cashAccountOfCaller));
        return village.call(() -> ledger.post(NewEntry.of(
                day("2025-01-10"),
                new Voucher("test", "1", "Fees"),
                List.of(
                        Posting.debit(account, decimal(amount)),
                        Posting.credit(StandardAccount.CONNECTION_FEES, decimal(amount))))));
    }

    void closeJanuary() {
        village.call(
                () -> transactions.write(
                        village.scheme(),
                        () -> sql.execute(
                                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')")));
    }
}
