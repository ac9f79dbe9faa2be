package org.tailrace.accounting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.vouchers.ExpenseCategory;
import org.tailrace.accounting.vouchers.NewExpense;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;

@QuarkusTest
class VouchersTest extends BooksTest {
    private static final String GREASE =
            "'date': '2025-01-15', 'category': 'maintenance', 'payee': 'Vang Hardware', 'amount': ";
    private static final String CABLE =
            "'date': '2025-01-10', 'category': 'maintenance', 'supplier': 'Lao Cable', 'reference': 'INV-7', 'amount': 300";

    @Inject
    Spending spending;

    @Test
    void anExpenseIsPaidFromTheBoxOnceHoweverOftenItIsSent() {
        String body = "'id': '" + UUID.randomUUID() + "', " + GREASE;

        assertThat(send("POST", "expenses", body + "'200.00'", 201).getInt("number"))
                .isEqualTo(1);
        assertThat(send("POST", "expenses", body + "200", 200).getInt("number")).isEqualTo(1);
        send("POST", "expenses", body + "201", 409);

        assertThat(balance("1000")).isEqualTo("300.00");
        assertThat(balance("5200")).isEqualTo("200.00");
        assertThat(get("expenses?period=2025-01").getList("items.party")).containsExactly("Vang Hardware");
    }

    @Test
    void aRefusedExpenseNamesItsCauseAndLeavesNoGap() {
        assertThat(refusal("expenses", GREASE + "500.01", 422)).contains("Office cash box", "500.00", "500.01");
        assertThat(refusal("expenses", GREASE + "-5", 422)).contains("more than zero");
        assertThat(refusal("expenses", GREASE + "1.0051", 422)).contains("2 decimals");
        assertThat(refusal("expenses", GREASE + "5, 'paidFrom': '1110'", 422)).contains("Reserve bank account");
        assertThat(refusal("expenses", GREASE + "5, 'account': '3200'", 422)).contains("Overhaul reserve");
        assertThat(refusal("expenses", "'date': '2025-01-15', 'payee': 'X', 'amount': 5", 422))
                .contains("category");
        closeJanuary();
        assertThat(refusal("expenses", GREASE + "5", 409)).contains("January 2025 is closed");

        assertThat(post("expenses", GREASE.replace("2025-01", "2025-02") + "5", 201)
                        .getInt("number"))
                .isEqualTo(1);
        assertThat(balance("1000")).isEqualTo("495.00");
    }

    @Test
    void simultaneousExpensesCannotOverdrawTheBox() {
        List<Integer> statuses = Together.run(
                4,
                copy -> village.api()
                        .body(("{'id': '" + UUID.randomUUID() + "', " + GREASE + "200}").replace('\'', '"'))
                        .post("expenses")
                        .statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 201, 422, 422);
        assertThat(get("vouchers").getList("items.number")).containsExactly(1, 2);
    }

    @Test
    void onlyTheAccountantSpends() {
        NewExpense expense = NewExpense.of(day("2025-01-15"), ExpenseCategory.OTHER, decimal("5"), "X");

        assertRefused("platform.access.forbidden", () -> village.as(CLERK).call(() -> spending.pay(expense)));
        assertThat(village.as(ACCOUNTANT)
                        .call(() -> spending.pay(expense))
                        .result()
                        .from()
                        .account())
                .isEqualTo("1000");
    }

    @Test
    void aVoucherOfAClosedMonthIsReversedInTheOpenOne() {
        post("expenses", GREASE + "200", 201);
        closeJanuary();

        assertThat(post("vouchers/1/reversal", "'reason': 'Entered twice'", 201).getBoolean("done"))
                .isTrue();

        post("vouchers/1/reversal", "'reason': 'Again'", 409);
        assertThat(get("journal/" + get("vouchers/1").getLong("reversal.entry")).getString("date"))
                .isEqualTo("2025-02-28");
        assertThat(balance("1000")).isEqualTo("500.00");
        assertThat(Printout.of(
                                "voucher-reversed",
                                village.api().get("vouchers/1/pdf").asByteArray())
                        .text())
                .contains("Voucher 1", "200.00 USD", "Entered twice");
    }

    @Test
    void moneyReceivedIsReversedOnlyByTwoPeople() {
        post("income", "'date': '2025-01-15', 'payer': 'School', 'amount': 40", 201);

        JsonPath asked = post("vouchers/1/reversal", "'reason': 'Never paid'", 201);

        assertThat(balance("4300")).isEqualTo("-40.00");
        approve(asked);
        assertThat(balance("4300")).isEqualTo("0.00");
    }

    @Test
    void aTransferMovesMoneyBetweenTwoAccounts() {
        post("transfers", "'date': '2025-01-15', 'from': '1000', 'to': '1000', 'amount': 1", 422);
        post("transfers", "'date': '2025-01-15', 'from': '1000', 'to': '1150', 'amount': 120", 201);

        assertThat(List.of(balance("1000"), balance("1150"))).containsExactly("380.00", "120.00");
    }

    @Test
    void aSuppliersBillIsPaidInParts() {
        post("supplier-bills", CABLE, 201);
        assertThat(refusal("supplier-bills", CABLE, 409)).contains("voucher 1");
        post("supplier-bills/1/payments", "'date': '2025-02-01', 'amount': 120", 201);

        assertThat(get("supplier-bills").getList("items.unpaid")).containsExactly("180.00");
        assertThat(refusal("supplier-bills/1/payments", "'date': '2025-02-01', 'amount': 181", 422))
                .contains("180.00");
        post("vouchers/1/reversal", "'reason': 'Wrong'", 409);
        post("supplier-bills/1/payments", "'date': '2025-02-02', 'paidFrom': '1100'", 201);
        assertThat(get("supplier-bills").getList("items")).isEmpty();
        assertThat(List.of(balance("2200"), balance("5200"), balance("1100")))
                .containsExactly("0.00", "300.00", "820.00");

        post("vouchers/2/reversal", "'reason': 'Not handed over'", 201);
        assertThat(get("supplier-bills").getList("items.unpaid")).containsExactly("120.00");
    }

    @Test
    void aBillFromBeforeTheBooksIsNoExpense() {
        post("supplier-bills", "'date': '2024-11-20', 'supplier': 'Lao Cable', 'amount': 90, 'fromBefore': true", 201);

        assertThat(balance("2200")).isEqualTo("-90.00");
        assertThat(balance("3000")).isEqualTo("-1410.00"); // 500 + 1,000 - 90
    }

    @Test
    void staffArePaidOnceForAMonthAllOrNone() {
        post("staff", "'name': 'Kham', 'monthlyPay': 180", 201);
        post("staff", "'name': 'Noy', 'monthlyPay': 120, 'leftOn': '2025-02-10'", 201);
        String january = "'period': '2025-01', 'date': '2025-01-31', 'staff': ";

        assertThat(post("staff-pay", january + "[1, 2]", 201).getString("total"))
                .isEqualTo("300.00");
        assertThat(refusal("staff-pay", january + "[2]", 409)).contains("Noy", "voucher 2");
        assertThat(refusal("staff-pay", "'period': '2025-02', 'date': '2025-02-28', 'staff': [1, 2]", 422))
                .contains("200.00", "300.00");
        assertThat(refusal("staff-pay", "'period': '2025-03', 'date': '2025-03-31', 'staff': [2]", 422))
                .contains("did not work");

        post("vouchers/2/reversal", "'reason': 'Half a month'", 201);
        post("staff-pay", january + "[2], 'amount': 60", 201);
        assertThat(balance("5000")).isEqualTo("240.00"); // 180 + 60
    }

    @Test
    void aProofIsKnownByItsContentAndComesBackUnchanged() {
        post("expenses", GREASE + "200", 201);
        byte[] pdf = village.api().get("vouchers/1/pdf").asByteArray();

        village.api()
                .contentType("image/png")
                .body(pdf)
                .post("vouchers/1/proofs")
                .then()
                .statusCode(201);
        village.api()
                .contentType("image/png")
                .body(pdf)
                .post("vouchers/1/proofs")
                .then()
                .statusCode(200);

        var served = village.api().get("vouchers/1/proofs/1");
        assertThat(served.asByteArray()).isEqualTo(pdf);
        assertThat(served.contentType()).isEqualTo("application/pdf");
        assertThat(served.header("Content-Disposition")).startsWith("attachment");
        assertThat(attach("<html>a page</html>".getBytes(UTF_8), 422)).contains("not a photo");
        assertThat(attach(Arrays.copyOf(pdf, 11 * 1024 * 1024), 413)).contains("10 MB");
        assertThat(get("vouchers/1/proofs").getList("items")).hasSize(1);
    }

    private String attach(byte[] content, int status) {
        return village.api()
                .contentType("image/jpeg")
                .body(content)
                .post("vouchers/1/proofs")
                .then()
                .statusCode(status)
                .extract()
                .path("detail");
    }
}
