package org.tailrace.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approvals;
import org.tailrace.collections.desk.CashDesk;
import org.tailrace.collections.desk.Payer;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Supplies;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

@QuarkusTest
class PaymentsTest extends DebtorsFixture {
    @Inject
    Approvals approvals;

    @Inject
    Supplies supplies;

    @Inject
    ReceiptPdf pdf;

    @Inject
    CashDesk desk;

    private static Map<String, String> body(Object id, String account, String amount, String date) {
        return Map.of("id", id.toString(), "account", account, "amount", amount, "date", date, "method", "cash");
    }

    private static NewPayment byPhone(Customer customer, String reference) {
        return new NewPayment(
                UUID.randomUUID(), customer.account(), decimal("5"), null, PaymentMethod.MOBILE_MONEY, reference);
    }

    @Test
    void aPaymentSettlesTheOldestDebtFirstAndTheRestIsCredit() {
        Village village = villages.create().on("2025-03-05");
        Customer noy = office.household(village, "A1");
        bill(village, noy, "2025-01-31", "2025-02-15", "4.00");
        bill(village, noy, "2025-02-28", "2025-03-15", "6.50");

        Receipt part = pay(village, noy, "5");
        Receipt over = pay(village, noy, "7");

        assertThat(part.lines())
                .containsExactly(
                        ReceiptLine.of("Bill 2025-01 (31 Jan 2025)", decimal("4.00")),
                        ReceiptLine.of("Part of: Bill 2025-02 (28 Feb 2025)", decimal("1.00")));
        assertThat(part.balanceBefore()).isEqualTo("10.50");
        assertThat(part.balanceAfter()).isEqualTo("5.50");
        assertThat(over.lines())
                .containsExactly(
                        ReceiptLine.of("Bill 2025-02 (28 Feb 2025)", decimal("5.50")),
                        ReceiptLine.of("Paid ahead", decimal("1.50")));
        assertThat(balance(village, noy)).isEqualTo("-1.50"); // 10.50 - 5 - 7
    }

    @Test
    void simultaneousRepeatsOfOnePaymentPostOnce() {
        Village village = villages.create();
        Customer noy = office.household(village, "A1");
        UUID id = UUID.randomUUID();

        var replies = Together.run(
                8,
                copy -> village.api()
                        .body(body(id, "A1", "3.00", "2025-02-01"))
                        .post("payments")
                        .then()
                        .extract());

        assertThat(replies.stream().map(reply -> reply.statusCode()))
                .containsOnly(200, 201)
                .containsOnlyOnce(201);
        assertThat(replies.stream().map(reply -> reply.asString()).distinct()).hasSize(1);
        assertThat(replies.get(0).jsonPath().getInt("receipt")).isEqualTo(1);
        village.api()
                .body(body(id, "A1", "3", "2025-02-01"))
                .post("payments")
                .then()
                .statusCode(200);
        village.api()
                .body(body(id, "A1", "4.00", "2025-02-01"))
                .post("payments")
                .then()
                .statusCode(409);
        assertThat(balance(village, noy)).isEqualTo("-3.00");
    }

    @Test
    void receiptNumbersHaveNoGapsAmongRefusalsAndRaces() {
        Village village = villages.create();
        office.household(village, "A1");

        // Every other one is dated before the books, and is refused after it has been given a number.
        Together.run(
                10,
                copy -> village.api()
                        .body(body(UUID.randomUUID(), "a1", "1", copy % 2 == 0 ? "2025-02-01" : "2024-02-01"))
                        .post("payments"));

        village.api()
                .get("payments?limit=3")
                .then()
                .body("items.receipt", contains(1, 2, 3))
                .body("next", equalTo("3"));
        village.api().get("payments?account=A1&after=3").then().body("items.receipt", contains(4, 5));
        village.api().get("reports/takings?from=2025-02-01").then().body("cash", equalTo("5.00"));
        village.api().get("payments/6").then().statusCode(404);
        village.api().get("payments/x").then().statusCode(404);
        village.api().get("payments/1/pdf?paper=a3").then().statusCode(422);
    }

    @Test
    void paymentsThatArriveTogetherEachGetTheirOwnReceipt() {
        Village village = villages.create();
        List<Customer> payers = IntStream.rangeClosed(1, 8)
                .mapToObj(n -> office.household(village, "A" + n))
                .toList();
        payers.forEach(payer -> bill(village, payer, "2025-01-31", "2025-02-15", payer.id() + "0.00"));

        // Each pays 3.00 twice, so A1 goes from 10.00 to 7.00 to 4.00.
        List<Receipt> issued = Together.run(16, copy -> pay(village, payers.get(copy % 8), "3"));

        assertThat(issued).extracting(Receipt::receipt).doesNotHaveDuplicates().allMatch(number -> number <= 16);
        for (int i = 0; i < 8; i++) {
            Customer payer = payers.get(i);
            assertThat(List.of(issued.get(i), issued.get(i + 8)))
                    .allMatch(receipt -> receipt.account().equals(payer.account()))
                    .extracting(receipt -> receipt.balanceAfter().intValueExact())
                    .containsExactlyInAnyOrder(10 * i + 7, 10 * i + 4);
            assertThat(balance(village, payer)).isEqualByComparingTo(BigDecimal.valueOf(10L * i + 4));
        }
        // The chains and the receipts verify. The fixture's debts have no bills behind them.
        village.api().get("verify").then().body("problems", contains(startsWith("Bill 1 is missing")));
    }

    @Test
    void aBadPaymentIsRefusedAtItsField() {
        Village village = villages.create();
        Customer noy = office.household(village, "A1");
        execute(
                village,
                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')");
        UUID id = UUID.randomUUID();

        assertFault(village, Map.of("account", "A1", "amount", "1"), 422, "id");
        assertFault(village, body(id, "nobody", "1", "2025-02-01"), 422, "account");
        for (String amount : List.of("0", "-1", "0.0001", "100.000", "lots")) {
            assertFault(village, body(id, "A1", amount, "2025-02-01"), 422, "amount");
        }
        assertFault(village, body(id, "A1", "1", "2199-01-01"), 422, "date");
        assertFault(village, body(id, "A1", "1", "2025-01-31"), 409, "date");
        assertThat(balance(village, noy)).isZero();
    }

    private static void assertFault(Village village, Map<String, String> body, int status, String field) {
        village.api().body(body).post("payments").then().statusCode(status).body("errors.field", contains(field));
    }

    @Test
    void aClosedAccountCanStillPayItsDebt() {
        Village village = villages.create().on("2025-03-05");
        Customer noy = office.household(village, "A1");
        bill(village, noy, "2025-01-31", "2025-02-15", "4.00");
        village.run(() -> supplies.end(noy, day("2025-02-01")));

        assertThat(pay(village, noy, "4").balanceAfter()).isZero();
    }

    @Test
    void aProvidersReferencePaysOnceUnlessItsReceiptIsReversed() {
        Village village = villages.create();
        Customer wrong = office.household(village, "A1");
        Customer right = office.household(village, "A2");

        assertRefused("collections.payment.referenceNeeded", () -> record(village, byPhone(wrong, " ")));
        record(village, byPhone(wrong, "QX12AB"));
        assertRefused("collections.payment.referenceUsed", () -> record(village, byPhone(right, "qx12 ab")));
        village.api()
                .body(Map.of("reason", "Wrong account"))
                .post("payments/1/reverse")
                .then()
                .statusCode(201);
        record(village, byPhone(right, "QX12AB"));

        assertRefused(
                "collections.payment.referenceUsed", () -> village.call(() -> reversals.restore(1, because("Oops"))));
        village.api()
                .get("reports/takings")
                .then()
                .body("mobileMoney", equalTo("5.00"), "reversed", equalTo("5.00"), "total", equalTo("5.00"));
        village.api().get("payments/1").then().body("reversed", equalTo(true), "account", equalTo("A1"));
    }

    @Test
    void aCollectorTakesOnlyCashOnTheirOwnRoutesAndAnswersForIt() {
        Village village = villages.create();
        Customer own = customer(village, "A1", "Noy", "River", null, null);
        giveRoutesToCollector(village);
        Customer other = customer(village, "A2", "Noy too", "Hill", null, null);
        Village collector = village.as(COLLECTOR);

        pay(collector, own, "2");
        pay(village.as(CLERK), other, "2");

        assertThat(village.call(() -> ledger.entry(1))
                        .content()
                        .postings()
                        .get(0)
                        .account())
                .isEqualTo("1000-01");
        assertRefused("customers.notOnRoute", () -> pay(collector, other, "2"));
        assertRefused("collections.payment.cashOnly", () -> record(collector, byPhone(own, "QX1")));
        assertRefused("collections.receipt.notOwn", () -> collector.call(() -> receipts.get(2)));
        assertThat(collector.call(() -> desk.search("noy")))
                .extracting(Payer::account)
                .containsExactly("A1");
        for (Role role : List.of(TECHNICIAN, ACCOUNTANT, COMMITTEE, AUDITOR)) {
            assertRefused("platform.access.forbidden", () -> pay(village.as(role), own, "2"));
        }
        assertRefused("platform.access.forbidden", () -> village.as(TECHNICIAN).call(() -> receipts.get(1)));
    }

    @Test
    void aReversalNeedsASecondPersonAndCanItselfBeReversed() {
        Village village = villages.withFourEyes().on("2025-01-20");
        Customer noy = office.household(village, "A1");
        bill(village, noy, "2025-01-10", "2025-01-25", "4.00");
        pay(village.as(CLERK), noy, "4");
        execute(
                village,
                "insert into closed_period (period, first_day, last_day) values ('2025-01', '2025-01-01', '2025-01-31')");
        Village later = village.on("2025-02-10");

        long asked = later.as(MANAGER)
                .call(() -> reversals.reverse(1, because("Forged note")))
                .result()
                .number();
        assertRefused("approvals.own", () -> later.as(MANAGER).call(() -> approvals.approve(asked)));
        assertThat(balance(later, noy)).isZero();
        later.as(COMMITTEE).call(() -> approvals.approve(asked));

        assertThat(balance(later, noy)).isEqualTo("4.00");
        assertThat(later.call(() -> ledger.entry(3)).content().date()).isEqualTo("2025-02-10");
        assertThat(Printout.of("receipt-reversed", later.call(() -> pdf.print(receipts.get(1), Paper.A6)))
                        .text())
                .contains("REVERSED on 10 Feb 2025");
        assertRefused("collections.reversal.already", () -> later.call(() -> reversals.reverse(1, because("Again"))));

        long back = later.as(CLERK)
                .call(() -> reversals.restore(1, because("It was good")))
                .result()
                .number();
        later.as(COMMITTEE).call(() -> approvals.approve(back));

        assertThat(balance(later, noy)).isZero();
        assertThat(later.call(() -> receipts.get(1)).corrections())
                .extracting(ReceiptRecord.Correction::reversal, ReceiptRecord.Correction::reason)
                .containsExactly(tuple(true, "Forged note"), tuple(false, "It was good"));
    }

    @Test
    void aReceiptReprintsTheSameWhateverChangesLater() {
        Village village = villages.create().on("2025-03-05");
        Customer customer = customer(village, "A1", "ນາງ ບົວຄຳ ສີສຸວັນນະວົງ", null, null, null);
        bill(village, customer, "2025-01-31", "2025-02-15", "4.00");
        bill(village, customer, "2025-02-28", "2025-03-15", "6.50");
        pay(village.as(CLERK), customer, "5");
        byte[] first = village.api().get("payments/1/pdf").asByteArray();

        pay(village, customer, "1");
        execute(village, "update customer set name = 'Somebody else'");
        execute(village, "update scheme set name = 'Renamed' where code = ?", village.code());

        assertThat(village.api().get("payments/1/pdf").asByteArray()).isEqualTo(first);
        Printout printout = Printout.of("receipt-a6", first).picture();
        assertThat(printout.size()).startsWith("297.64 x 419.53");
        assertThat(printout.text())
                .contains("Receipt 1", "ບົວຄຳ", "Paid 5.00 USD", "Owed before 10.50", "Left to pay 5.50");
    }

    @Test
    void shillingsAreAskedForInWholeCoinsAndTwelveDigitsStayExact() {
        Village village = villages.create("UGX", "2025-01", false, "500").on("2025-03-05");
        Customer mill = office.household(village, "A1");
        bill(village, mill, "2025-01-31", "2025-02-15", "123456789730");

        assertThat(village.call(() -> desk.visit("A1")).payer().toPay())
                .isEqualTo("123456789500"); // 730 is nearer 500 than 1,000
        pay(village, mill, "123456789500");

        assertThat(village.call(() -> desk.visit("A1")).payer())
                .extracting(Payer::balance, Payer::toPay)
                .containsExactly(decimal("230"), decimal("0"));
        assertThat(Printout.of(
                                "receipt-roll",
                                village.api().get("payments/1/pdf?paper=58mm").asByteArray())
                        .picture()
                        .text())
                .contains("Paid 123,456,789,500 UGX", "123,456,789,730", "Left to pay 230");
    }

    @Test
    void anotherFeatureSharesTheSeriesWithItsOwnPostingsAndLines() {
        Village village = villages.create().on("2025-03-05");
        Customer noy = office.household(village, "A1");
        bill(village, noy, "2025-01-31", "2025-02-15", "4.00");
        pay(village, noy, "1");

        Receipt sale = village.call(() -> receipts.issue(new NewReceipt(
                "vend",
                noy,
                day("2025-03-05"),
                day("2025-03-05"),
                decimal("10.00"),
                PaymentMethod.CASH,
                null,
                List.of(
                        Posting.debit(receipts.accountFor(PaymentMethod.CASH), decimal("10.00")),
                        Posting.credit(StandardAccount.RECEIVABLE, decimal("2.00"))
                                .forCustomer(noy.id()),
                        Posting.credit(StandardAccount.ELECTRICITY_SALES, decimal("8.00"))),
                List.of(new ReceiptLine("1234 5678 9012 3456 7890", null, true)))));

        assertThat(sale.receipt()).isEqualTo(2);
        assertThat(sale.balanceAfter()).isEqualTo("1.00"); // 4 - 1 - 2
        assertThat(Printout.of(
                                "receipt-token",
                                village.api().get("payments/2/pdf?paper=58mm").asByteArray())
                        .text())
                .contains("1234 5678 9012 3456 7890");
    }

    @Test
    void oneBoxFindsANameAnAccountAMeterOrAPhone() {
        Village village = villages.create();
        customer(village, "7", "Nguyễn Thị Hường", null, "+856 20 5555 0101", null);
        customer(village, "71", "ບົວຄຳ", null, null, null);

        Map.of("huong nguyen", "7", "7", "7", "໗໑", "71", "m71", "71", "020 5555-0101", "7", "ບົວ", "71")
                .forEach((typed, account) -> assertThat(village.call(() -> desk.search(typed)))
                        .as(typed)
                        .extracting(Payer::account)
                        .containsExactly(account));
        village.api().get("payers?q=zzz").then().body("items.size()", equalTo(0));
    }
}
