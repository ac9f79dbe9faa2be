package org.tailrace.mobilemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.Receipts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.prepayment.PrepaidTest;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** A village whose accounts A1 and A2 owe 21.80 and 10.05, with M-Pesa connected. Every test must leave sound books. */
abstract class WalletCase extends PrepaidTest {
    static final String HEADER = """
            Account Holder:,VILLAGE HYDRO
            Short Code:,600000
            Account:,Utility Account
            Time Period:,From,01-03-2025 00:00:00,To,31-03-2025 23:59:59
            Operator:,clerk,Organization:,VILLAGE HYDRO
            Opening Balance:,0.00,Closing Balance:,0.00
            Receipt No.,Completion Time,Initiation Time,Details,Transaction Status,Paid In,Withdrawn,Balance,\
            Balance Confirmed,Reason Type,Other Party Info,Linked Transaction ID,A/C No.
            """;

    @Inject
    Villages villages;

    @Inject
    BooksFixture books;

    @Inject
    Suspense suspense;

    @Inject
    WalletStatements statements;

    @Inject
    Receipts receipts;

    Village village;
    String confirmationPath;
    String validationPath;

    void open(Village made) {
        village = made;
        books.billTwoMonths(village);
        JsonPath paths = village.api()
                .body(Map.of("shortCode", "600000"))
                .post("mobile-money/mpesa")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        confirmationPath = paths.getString("confirmationPath");
        validationPath = paths.getString("validationPath");
    }

    @AfterEach
    void theBooksAreSound() {
        assertThat(BooksFixture.problems(village)).isEmpty();
    }

    static String call(String receipt, String amount, String account) {
        return """
                {"TransactionType":"Pay Bill","TransID":"%s","TransTime":"20250305093000","TransAmount":"%s",
                 "BusinessShortCode":"600000","BillRefNumber":"%s","InvoiceNumber":"","OrgAccountBalance":"",
                 "ThirdPartyTransID":"","MSISDN":"2547 ***** 000","FirstName":"SAMPLE","MiddleName":"","LastName":""}""".formatted(receipt, amount, account);
    }

    static Response post(String path, String body) {
        return RestAssured.given().contentType("application/json").body(body).post(path);
    }

    void confirm(String receipt, String amount, String account) {
        assertThat(post(confirmationPath, call(receipt, amount, account))
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .isEqualTo("{\"ResultCode\":\"0\",\"ResultDesc\":\"Accepted\"}");
    }

    ValidatableResponse byHand(String reference, String amount, String account) {
        return BooksFixture.post(
                village,
                "payments",
                "'account': '%s', 'amount': '%s', 'date': '2025-03-05', 'method': 'mobile_money', 'reference': '%s'"
                        .formatted(account, amount, reference));
    }

    static String paid(String receipt, int day, String amount, String balance, String account) {
        return row(
                receipt, day, "Pay Bill from 2547****000 - SAMPLE Acc. " + account, amount + ",", balance, "", account);
    }

    static String out(String receipt, int day, String details, String amount, String balance, String linked) {
        return row(receipt, day, details, "," + amount, balance, linked, "");
    }

    private static String row(
            String receipt, int day, String details, String amounts, String balance, String linked, String account) {
        String time = "%02d-03-2025 09:30:00".formatted(day);
        return String.join(
                        ",",
                        receipt,
                        time,
                        time,
                        details,
                        "Completed",
                        amounts,
                        balance,
                        "true",
                        "",
                        "SAMPLE",
                        linked,
                        account)
                + "\n";
    }

    ValidatableResponse send(String query, String file) {
        return village.api()
                .contentType("text/csv")
                .body(file.getBytes(UTF_8))
                .post("imports/mobile-money" + query)
                .then();
    }

    JsonPath statement(String... rows) {
        return send("", HEADER + String.join("", rows))
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    static List<Integer> counts(JsonPath result) {
        return List.of(result.getInt("imported"), result.getInt("unchanged"));
    }

    String owes(String account) {
        return village.api().get("customers/" + account).path("balance");
    }

    /** The wallet, and what is owed out of suspense. */
    void assertBooks(String wallet, String inSuspense) {
        assertThat(new BigDecimal(books.balance(village, StandardAccount.MOBILE_MONEY)))
                .as("wallet")
                .isEqualByComparingTo(wallet);
        assertThat(new BigDecimal(books.balance(village, StandardAccount.SUSPENSE)).negate())
                .as("suspense")
                .isEqualByComparingTo(inSuspense);
    }

    List<ReceiptRecord> allReceipts() {
        return village.call(() -> receipts.between(LocalDate.of(2025, 1, 1), LocalDate.of(2999, 1, 1)));
    }

    List<MobileTransaction> waiting() {
        return village.call(suspense::waiting);
    }

    ValidatableResponse act(long transaction, String action, String fields) {
        return BooksFixture.post(village, "mobile-money/transactions/" + transaction + "/" + action, fields);
    }

    void reverse(long receipt) {
        BooksFixture.post(village, "payments/" + receipt + "/reverse", "'reason': 'A slip'")
                .statusCode(201);
    }
}
