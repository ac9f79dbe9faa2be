package org.tailrace.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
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
import org.tailrace.testing.Printout;
import org.tailrace.testing.Together;
import org.tailrace.testing.Village;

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
