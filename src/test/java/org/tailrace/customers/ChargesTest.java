package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.approvals.Approvals;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.charges.AccountCharges;
import org.tailrace.customers.charges.ChargeCancellations;
import org.tailrace.customers.charges.DatedAmount;
import org.tailrace.customers.charges.OneOffCharge;
import org.tailrace.customers.charges.Refunds;
import org.tailrace.customers.charges.WrongCharge;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class ChargesTest extends CustomerCase {
    @Inject
    Refunds refunds;

    @Inject
    AccountCharges charges;

    @Inject
    ChargeCancellations cancellations;

    @Inject
    Approvals approvals;

    @Test
    void aReturnedDepositSettlesTheDebtAndOnlyTheRestIsPaidBack() {
        customer("3", "10");
        refused(
                "customers/1/refunds",
                "{'date': '2025-03-01', 'amount': '1'}",
                "customers.refund.aboveCredit",
                "amount");

        // 10 held, less 3 owed, leaves 7.
        assertThat(created("customers/1/deposit/release", "{'date': '2025-03-01'}")
                        .getString("balance"))
                .isEqualTo("-7.00");
        refused("customers/1/deposit/release", "{'date': '2025-03-01'}", "customers.release.none", "");
        refused(
                "customers/1/refunds",
                "{'date': '2025-03-01', 'amount': '7.01'}",
                "customers.refund.aboveCredit",
                "amount");
        refused(
                "customers/1/refunds",
                "{'date': '2025-03-01', 'amount': '6.50'}",
                "customers.refund.aboveCash",
                "amount");
        fillCashOf(village);
        created("customers/1/refunds", "{'date': '2025-03-01', 'amount': '6.50'}");

        assertThat(get("customers/1").getString("balance")).isEqualTo("-0.50");
        assertThat(books(StandardAccount.DEPOSITS)).isZero();
        assertThat(books(StandardAccount.CASH_BOX)).isEqualTo("93.50"); // 100 - 6.50
        assertThat(Printout.of("refund", village.api().get("refunds/1/pdf").asByteArray())
                        .picture()
                        .text())
                .contains("Cash refund 1", "Credit before 7.00", "Paid in cash (USD) 6.50", "signature");
    }

    @Test
    void aClerkAloneCannotTypeInCreditAndPayItOut() {
        village = villages.withFourEyes();
        customer("-5", "0");
        Village clerk = village.as(CLERK);
        fillCashOf(clerk);
        DatedAmount all = new DatedAmount(null, day("2025-03-01"), decimal("5"));
        try (Visitor visitor = Visitor.as(CLERK, village, Visitor.PHONE)) {
            visitor.open("customers/1/refund")
                    .sees("began with 5.00 in credit")
                    .check("refund-unconfirmed")
                    .fill("Where can it be checked", "Old book, page 4")
                    .press("Ask for confirmation")
                    .sees("Asked");
            visitor.open("customers/1/refund").sees("Come back to pay");
        }
        assertRefused("customers.opening.unconfirmed", () -> clerk.run(() -> refunds.pay("1", all)));

        village.as(COMMITTEE)
                .run(() -> approvals.approve(approvals.waiting().get(0).number()));
        clerk.run(() -> refunds.pay("1", all));
        assertThat(get("customers/1").getString("balance")).isEqualTo("0.00");
    }

    @Test
    void anOpeningDepositThatIsNotConfirmedIsNotPaidOutEither() {
        village = villages.withFourEyes();
        customer("3", "10");
        fillCashOf(village);
        created("customers/1/deposit/release", "{'date': '2025-03-01'}");
        JsonPath asked = created("customers/1/opening-credit/confirm", "{'reason': 'They say so'}");
        assertThat(asked.getString("summary")).contains("0.00 in credit and a deposit of 10.00");

        village.as(COMMITTEE).run(() -> approvals.reject(asked.getLong("number"), new Reason(null, "Not in the book")));
        refused("customers/1/refunds", "{'date': '2025-03-01', 'amount': '7'}", "customers.opening.unconfirmed", "");
    }

    @Test
    void anOpeningDebtNeedsNoConfirming() {
        village = villages.withFourEyes();
        customer("3", "0");
        created(
                "payments",
                "{'id': '%s', 'account': '1', 'amount': '5', 'date': '2025-03-01'}".formatted(UUID.randomUUID()));
        refused(
                "customers/1/opening-credit/confirm",
                "{'reason': 'To be sure'}",
                "customers.opening.nothingToConfirm",
                "");
        created("customers/1/refunds", "{'date': '2025-03-01', 'amount': '2'}");
    }

    @Test
    void onlyAnAmountThatCouldBeThousandsIsCalledAmbiguous() {
        customer("0", "0");
        String charge = "{'date': '2025-02-03', 'description': 'Fuse', 'amount': '%s'}";
        refused("customers/1/charges", charge.formatted("1.500"), "platform.input.pointOrThousands", "amount");
        refused("customers/1/charges", charge.formatted("0.125"), "platform.input.moneyDecimals", "amount");
        assertThat(created("customers/1/charges", charge.formatted("0.500")).getString("balance"))
                .isEqualTo("0.50");
    }

    @Test
    void twoRefundsAtOnceCannotBothTakeTheCredit() {
        customer("-5", "0");

        fillCashOf(village);

        List<Integer> statuses = Together.run(
                2,
                copy -> post("customers/1/refunds", "{'date': '2025-03-01', 'amount': '5'}")
                        .statusCode());

        assertThat(statuses).containsExactlyInAnyOrder(201, 422);
    }

    @Test
    void aClerkPaysARefundFromTheirOwnCashAndACollectorNotAtAll() {
        customer("-5", "0");
        fillCashOf(village.as(CLERK));
        DatedAmount all = new DatedAmount(null, day("2025-03-01"), decimal("5"));

        assertRefused("platform.access.forbidden", () -> village.as(COLLECTOR).run(() -> refunds.pay("1", all)));
        village.as(CLERK).run(() -> refunds.pay("1", all));

        assertThat(books(StandardAccount.CASH_BOX)).isZero();
        assertThat(village.call(() -> balances.of("1000-01"))).isEqualTo("95.00");
    }

    @Test
    void aChargeAndAFurtherDepositShowOnTheStatement() {
        customer("0", "0");

        created("customers/1/charges", "{'date': '2025-02-03', 'description': 'Meter test', 'amount': '4'}");
        created("customers/1/deposit", "{'date': '2025-02-04', 'amount': '6'}");

        var statement = get("customers/1/statement");
        assertThat(statement.getList("items.memo")).containsExactly("Meter test", "Deposit");
        assertThat(statement.getList("items.balance")).containsExactly("4.00", "10.00");
        assertThat(books(StandardAccount.OTHER_INCOME)).isEqualTo("-4.00");
        assertThat(books(StandardAccount.DEPOSITS)).isEqualTo("-6.00");
    }

    @Test
    void aWrongChargeIsCancelledOnceAndOnlyWhenASecondPersonAgrees() {
        village = villages.withFourEyes();
        customer("0", "0");
        Village clerk = village.as(CLERK);
        clerk.run(() -> charges.charge("1", new OneOffCharge(null, day("2025-02-03"), "Repair", decimal("40"))));
        WrongCharge wrong = new WrongCharge(null, get("customers/1/statement").getLong("items[0].entry"), "Meant 4");

        long request =
                clerk.call(() -> cancellations.request("1", wrong)).result().number();
        assertThat(get("customers/1").getString("balance")).isEqualTo("40.00");
        village.as(COMMITTEE).run(() -> approvals.approve(request));

        assertThat(get("customers/1").getString("balance")).isEqualTo("0.00");
        assertRefused("customers.charge.cancel.unknown", () -> clerk.run(() -> cancellations.request("1", wrong)));
    }

    private void customer(String balance, String deposit) {
        office.customer(
                village,
                new ExistingCustomer(
                        "1",
                        CustomerDetails.named("ນາງ ນ້ອຍ"),
                        Terms.of("DOM"),
                        null,
                        decimal(balance),
                        decimal(deposit)),
                null);
    }
}
