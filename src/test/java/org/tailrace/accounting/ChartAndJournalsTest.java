package org.tailrace.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChartAndJournalsTest extends BooksTest {
    @Test
    void anAddedAccountTakesExpensesUntilItIsRetired() {
        assertThat(post("ledger-accounts", "'name': 'Canal', 'under': '5200'", 201)
                        .getString("code"))
                .isEqualTo("5200-01");
        post("ledger-accounts", "'name': 'canal', 'under': '5300'", 409);
        post("ledger-accounts", "'name': 'More reserve', 'under': '3200'", 422);
        String expense = "'date': '2025-01-15', 'account': '5200-01', 'payee': 'Diggers', 'amount': 30";
        post("expenses", expense, 201);

        send("PUT", "ledger-accounts/5200-01", "'name': 'Old canal', 'retired': true", 200);

        assertThat(refusal("expenses", expense, 422)).contains("Old canal", "no longer in use");
        assertThat(balance("5200-01")).isEqualTo("30.00");
        send("PUT", "ledger-accounts/1100", "'name': 'Bank', 'retired': true", 409);
    }

    @Test
    void changingAnOpeningBalanceTakesTwoPeople() {
        assertThat(post("opening-balances", "'balances': [{'account': '2100', 'amount': 25}]", 201)
                        .getBoolean("done"))
                .isTrue();
        String lower = "'balances': [{'account': '1000', 'amount': 450}]";
        post("opening-balances", lower, 422);

        JsonPath asked = post("opening-balances", lower + ", 'reason': 'Miscounted'", 201);

        assertThat(asked.getString("approval.summary")).contains("Office cash box from 500.00 to 450.00");
        assertThat(balance("1000")).isEqualTo("500.00");
        approve(asked);
        assertThat(balance("1000")).isEqualTo("450.00");
        assertThat(balance("3000")).isEqualTo("-1425.00"); // 450 + 1,000 - 25
        closeJanuary();
        post("opening-balances", "'balances': [{'account': '1150', 'amount': 5}]", 409);
    }

    @Test
    void anUnbalancedJournalIsRefusedWithItsDifference() {
        assertThat(refusal("journal", journal("5100", "10", "9.75"), 422)).contains("10.00", "9.75", "differ by 0.25");
        assertThat(get("journal").getList("items.kind")).containsExactly("opening-balances");
    }

    @Test
    void aJournalIsNoWayRoundARegisterOrASecondPerson() {
        collect("10");
        for (String account : List.of(
                "1000", "1000-01", "1110", "1200", "1300", "1500", "2000", "2200", "2300", "3200", "4000", "5700")) {
            assertThat(refusal("journal", journal(account, "10", "10"), 422)).contains("cannot be changed by hand");
        }
        assertThat(refusal("journal/1/reversal", "'reason': 'Why not'", 409)).contains("not made by hand");
    }

    @Test
    void aJournalAndItsReversalPointAtEachOther() {
        post("journal", journal("5100", "10", "10"), 201);

        JsonPath reversal = post("journal/2/reversal", "'reason': 'It was right'", 201);

        assertThat(reversal.getInt("corrects")).isEqualTo(2);
        assertThat(reversal.getList("lines.credit")).containsExactly("10.00", null);
        assertThat(get("journal/2").getList("corrections.entry")).containsExactly(3);
        assertThat(balance("5100")).isEqualTo("0.00");
        post("journal/2/reversal", "'reason': 'Again'", 409);
    }

    private static String journal(String debited, String debit, String credit) {
        return "'date': '2025-01-20', 'memo': 'Wrong account', 'lines': [{'account': '%s', 'debit': %s}, {'account': '5300', 'credit': %s}]"
                .formatted(debited, debit, credit);
    }
}
