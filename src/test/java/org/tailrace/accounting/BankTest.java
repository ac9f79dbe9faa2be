package org.tailrace.accounting;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BankTest extends BooksTest {
    static final String STATEMENT = """
            Date,Narrative,Cheque No,Debit,Credit,Balance
            2025-01-01,Brought forward,,,,1000.00
            2025-01-13,Cash deposit,,,200.00,1200.00
            2025-01-28,Cheque,000412,80.00,,1120.00
            2025-01-31,Ledger fee,,1.50,,1118.50
            2025-01-31,Ledger fee,,1.50,,1117.00
            2025-01-31,Interest,,,2.25,1119.25
            """;

    @Test
    void aStatementIsMatchedByReferenceThenDateAndTheRestIsBooked() {
        deposit("2025-01-10", "200");
        cheque("2025-01-05", "412");
        cheque("2025-01-27", "413");

        assertThat(bringIn(STATEMENT, "").getInt("imported")).isEqualTo(5);

        JsonPath bank = get("bank/1100");
        assertThat(bank.getList("onlyInBooks.memo", String.class))
                .singleElement()
                .asString()
                .contains("413");
        assertThat(bank.getList("onlyOnStatement.amount")).containsExactly("-1.50", "-1.50", "2.25");
        assertThat(bank.getString("inBooks")).isEqualTo("1040.00"); // 1,000 + 200 - 80 - 80
        assertThat(bank.getString("shouldShow")).isEqualTo("1119.25"); // 1,040 + 80 - 3 + 2.25
        assertThat(bank.getString("unexplained")).isEqualTo("0.00");

        post("bank-lines/3/voucher", "'account': '5100'", 201);
        post("bank-lines/3/voucher", "'account': '5100'", 409);
        post("bank-lines/4/voucher", "'account': null", 201);
        post("bank-lines/5/voucher", "'account': null", 201);
        assertThat(get("bank/1100").getBoolean("agreed")).isTrue();
        assertThat(List.of(balance("5100"), balance("4300"))).containsExactly("3.00", "-2.25");
    }

    @Test
    void aRowWithNoAmountIsNamed() {
        assertThat(bringIn("Date,Details,Amount\n2024-12-31,Before,\n2025-01-05,Fee,-1\n2025-01-06,Cheque,\n", "")
                        .getList("notes", String.class))
                .contains("Row 4 has no amount, and is left out.");
    }

    @Test
    void aLineEnteredInTheBooksAfterTheImportDoesNotWarnAtTheClose() {
        bringIn("Date,Details,Amount,Balance\n2025-01-13,Cash deposit,200,1200\n", "");
        assertThat(get("periods/2025-01").prettify()).contains("does not yet agree");
        deposit("2025-01-12", "200");
        assertThat(get("periods/2025-01").prettify()).contains("agrees with its bank statement");
    }

    @Test
    void importingTwiceChangesNothingAndAnOverlapAddsOnlyWhatIsNew() {
        bringIn(STATEMENT, "");
        String before = get("bank/1100/lines").prettify();

        JsonPath again = bringIn(STATEMENT, "");

        assertThat(List.of(again.getInt("imported"), again.getInt("unchanged"))).containsExactly(0, 5);
        assertThat(get("bank/1100/lines").prettify()).isEqualTo(before);
        assertThat(bringIn(STATEMENT + "2025-01-31,Ledger fee,,1.50,,1117.75\n", "")
                        .getInt("imported"))
                .isEqualTo(1);
    }

    @Test
    void aNewestFirstStatementWithOneAmountColumnShowsAWrongOpeningBalance() {
        bringIn("Date,Details,Amount,Balance\n2025-01-31,Fee,-1.00,1008.00\n2025-01-31,Interest,2.00,1009.00\n", "");

        assertThat(get("bank/1100").getString("unexplained")).isEqualTo("7.00"); // 1,008 - (1,000 + 2 - 1)
    }

    @Test
    void oneLineIsMatchedByHandWithEntriesThatAddUpToIt() {
        deposit("2025-01-10", "120");
        deposit("2025-01-11", "80");
        cheque("2025-01-27", "9");
        post("vouchers/3/reversal", "'reason': 'Torn up'", 201);
        bringIn(STATEMENT, "");

        assertThat(get("bank-lines/1/candidates").getList("items.entry")).containsExactly(3, 2);
        assertThat(send("PUT", "bank-lines/1/match", "'entries': [2]", 422).getString("detail"))
                .contains("difference of 80.00");
        send("PUT", "bank-lines/1/match", "'entries': [2, 3]", 200);
        assertThat(get("bank/1100").getList("onlyInBooks")).isEmpty();

        village.api().delete("bank-lines/1").then().statusCode(409);
        village.api().delete("bank-lines/1/match").then().statusCode(200);
        village.api().delete("bank-lines/1").then().statusCode(200);
        assertThat(get("bank/1100").getString("unexplained")).isEqualTo("200.00");
    }

    @Test
    void aStatementCannotSpendTheReserve() {
        bringIn(STATEMENT, "?account=1110");

        assertThat(refusal("bank-lines/2/voucher", "'account': null", 409)).contains("only with approval");
    }

    @Test
    void aBadRowIsNamedAndNothingIsStored() {
        var reply = village.api()
                .contentType("text/csv")
                .body(STATEMENT + ",Fee,,1.00,,\n")
                .post("imports/bank-statement");

        assertThat(reply.statusCode()).isEqualTo(422);
        assertThat(reply.jsonPath().getList("errors.row")).containsExactly(8);
        assertThat(get("bank/1100/lines").getList("items")).isEmpty();
    }

    private void deposit(String date, String amount) {
        post("transfers", "'date': '%s', 'from': '1000', 'to': '1100', 'amount': %s".formatted(date, amount), 201);
    }

    private void cheque(String date, String number) {
        post(
                "expenses",
                "'date': '%s', 'category': 'other', 'payee': 'Mill', 'amount': 80, 'paidFrom': '1100', 'reference': '%s'"
                        .formatted(date, number),
                201);
    }

    private JsonPath bringIn(String file, String query) {
        var reply = village.api().contentType("text/csv").body(file).post("imports/bank-statement" + query);
        assertThat(reply.statusCode()).as(reply.asString()).isEqualTo(200);
        return reply.jsonPath();
    }
}
