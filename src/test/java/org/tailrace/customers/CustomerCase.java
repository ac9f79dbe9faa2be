package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Transactions;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;

/** A village with the block tariff, worked on through the API. Bodies are JSON written with single quotes. */
abstract class CustomerCase extends ServerTest {
    @Inject
    Office office;

    @Inject
    Customers customers;

    @Inject
    Balances balances;

    @Inject
    Ledger ledger;

    @Inject
    ChartOfAccounts chart;

    @Inject
    Transactions transactions;

    Village village;

    @BeforeEach
    void makeVillage() {
        village = villages.create();
        office.blockTariff(village);
    }

    Response post(String path, String body) {
        return village.api().body(body.replace('\'', '"')).post(path);
    }

    Response put(String path, String body) {
        return village.api().body(body.replace('\'', '"')).put(path);
    }

    JsonPath created(String path, String body) {
        Response reply = post(path, body);
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(201);
        return reply.jsonPath();
    }

    /** @param field empty for a refusal that names none */
    void refused(String path, String body, String key, String field) {
        Response reply = post(path, body);
        assertThat(reply.jsonPath().getString("code")).as(reply.asString()).isEqualTo(key);
        assertThat(String.join(",", reply.jsonPath().getList("errors.field", String.class)))
                .isEqualTo(field);
    }

    JsonPath get(String path) {
        return village.api().get(path).then().statusCode(200).extract().jsonPath();
    }

    void applicant(String account) {
        created(
                "applications",
                "{'account': '%s', 'details': {'name': 'Noy'}, 'terms': {'tariff': 'DOM'}}".formatted(account));
    }

    /** LAMP at 0.50 a lamp, and LIMIT at 2.00 up to 200 W. */
    void flatTariffs() {
        created("tariffs", "{'code': 'LAMP', 'validFrom': '2025-01-01', 'perLamp': '0.50'}");
        created(
                "tariffs",
                "{'code': 'LIMIT', 'validFrom': '2025-01-01', 'byRating': [{'upToWatts': 200, 'monthly': '2'}]}");
    }

    SuppliedAccount supplied(String account) {
        return village.call(() ->
                customers.suppliedAfter(customers.get(account).id() - 1, 1).get(0));
    }

    /** Gives whoever is at work 100 in cash. */
    void fillCashOf(Village person) {
        person.run(() -> transactions.write(
                village.scheme(),
                () -> ledger.post(NewEntry.of(
                        day("2025-01-01"),
                        new Voucher("opening", "cash", "Float"),
                        List.of(
                                Posting.debit(chart.cashAccountOfCaller(), decimal("100")),
                                Posting.credit(StandardAccount.OPENING_BALANCES, decimal("100")))))));
    }

    /** Debits less credits. */
    BigDecimal books(StandardAccount account) {
        return village.call(() -> balances.of(account.code()));
    }
}
