package org.tailrace.billing.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingTest;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.ExistingCustomer;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.tariffs.NewTariff;
import org.tailrace.tariffs.Tariffs;
import org.tailrace.testing.Together;

@QuarkusTest
class BillRunsTest extends BillingTest {
    @Inject
    JournalProofs proofs;

    @Inject
    Tariffs tariffs;

    @Inject
    Balances balances;

    @Inject
    Enrolments enrolments;

    @Test
    void oneBadAccountIsHeldAndALaterRunBillsItOnceMended() {
        office.read(village, first, "2025-01-31", "37.5");

        JsonPath run = runOverHttp("2025-01");
        assertThat(run.getInt("bills")).isEqualTo(1);
        assertThat(run.getString("total")).isEqualTo("8.05");
        assertThat(run.getString("held[0].account")).isEqualTo("A2");
        assertThat(run.getString("held[0].reason")).isEqualTo("Meter MA2 has no reading for this month.");

        office.read(village, second, "2025-02-03", "80");
        run = runOverHttp("2025-01");
        assertThat(run.getInt("bills")).isEqualTo(2);
        assertThat(run.getString("total")).isEqualTo("27.85");
        assertThat(run.getList("held")).isEmpty();
        assertThat(village.api()
                        .get("bills?period=2025-01&account=a2")
                        .jsonPath()
                        .<Map<String, Object>>get("items[0]"))
                .containsAllEntriesOf(
                        Map.of("number", 2, "account", "A2", "period", "2025-01", "kwh", "80", "total", "19.80"));
        assertThat(village.call(() -> ledger.entry(bill(2).entry())).content().date())
                .isEqualTo("2025-01-31");
    }

    @Test
    void simultaneousRunsBillEachAccountOnce() {
        office.read(village, first, "2025-01-31", "10");
        office.read(village, second, "2025-01-31", "10");

        List<String> totals = Together.run(6, copy -> runOverHttp("2025-01").getString("total"));

        assertThat(totals).containsOnly("4.00");
        assertThat(village.api().get("bills").jsonPath().getList("items.number"))
                .containsExactly(1, 2);
        assertThat(village.call(() -> balances.of(StandardAccount.RECEIVABLE.code())))
                .isEqualTo("4.00");
    }

    @Test
    void draftsPostNothingAndOneThatChangedSinceItsReviewIsNotIssued() {
        office.read(village, first, "2025-01-30", "10");
        office.read(village, second, "2025-01-30", "10");
        assertThat(village.call(() -> runs.run(NewRun.drafting(period("2025-01"))))
                        .draftTotal())
                .isEqualTo("4.00");
        assertThat(balance(first)).isEqualTo("0.00");
        office.read(village, second, "2025-01-31", "80");

        PeriodBilling after = village.call(() -> runs.issueDrafts(period("2025-01"), day("2025-02-15")));

        assertThat(after.total()).isEqualTo("2.00");
        assertThat(after.draftTotal()).isEqualTo("19.80");
        assertThat(bill(1).content().dueOn()).isEqualTo("2025-02-15");
    }

    @Test
    void anAccountHeldInOneMonthAndBilledInTheNextIsNoLongerHeld() {
        issue("2025-01");
        office.read(village, first, "2025-02-28", "20");
        assertThat(issue("2025-02").total()).isEqualTo("4.00");

        assertThat(village.api().get("bill-runs/2025-01").jsonPath().getList("held.account"))
                .containsExactly("A2");
        assertThat(issue("2025-01").bills()).isZero();
    }

    @Test
    void aBillShowsArrearsButItsTotalLeavesThemOutAndOnlyWhatIsOverdueBearsALateFee() {
        village.call(() -> tariffs.propose(new NewTariff(
                null,
                "DOM",
                null,
                day("2025-01-01"),
                decimal("10.00"),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                decimal("10"),
                new NewTariff.LateFeeInput(decimal("0.50"), decimal("2")),
                null)));
        issue("2025-01");
        pay(first, "2025-02-10", "6.00");
        pay(second, "2025-02-10", "11.00");
        village.call(() -> runs.run(new NewRun(null, period("2025-02"), true, day("2025-04-10"))));
        issue("2025-03");

        assertThat(bill(3).total()).isEqualTo("11.60"); // 0.50 + 2% of 5.00
        assertThat(bill(3).content().arrears()).isEqualTo("5.00");
        assertThat(bill(3).content().toPay()).isEqualTo("16.60");
        assertThat(bill(4).total()).isEqualTo("11.00");
        assertThat(bill(6).total()).as("February's is not due yet").isEqualTo("11.00");
        assertThat(village.call(() -> balances.of(StandardAccount.TAX.code()))).isEqualTo("-6.00");
        assertThat(village.call(() -> balances.of(StandardAccount.LATE_FEES.code())))
                .isEqualTo("-1.20");
    }

    @Test
    void paymentsSettleTheOldestDebtFirst() {
        office.read(village, first, "2025-01-31", "37.5");
        office.read(village, first, "2025-02-28", "47.5");
        office.read(village, first, "2025-03-31", "127.5");
        List.of("2025-01", "2025-02", "2025-03").forEach(this::issue);

        pay(first, "2025-04-02", "9.00");

        assertThat(village.call(() -> receivables.unpaid(first.id(), first.id())))
                .extracting(Debt::date, Debt::unpaid)
                .containsExactly(tuple(day("2025-02-28"), decimal("1.05")), tuple(day("2025-03-31"), decimal("19.80")));
    }

    @Test
    void moreAccountsThanOneBatchGetUnbrokenNumbers() {
        village.call(() -> tariffs.propose(NewTariff.of("FLAT", day("2025-01-01"), decimal("2.00"), List.of())));
        village.call(() -> enrolments.takeOver(IntStream.range(0, 2_050)
                .mapToObj(i -> ExistingCustomer.of("F" + i, "Flat " + i, "FLAT"))
                .toList()));

        assertThat(issue("2025-01").total()).isEqualTo("4100.00");
        assertThat(bill(2_050).account()).isEqualTo("F2049");
        assertThat(village.call(() -> proofs.recompute(Set.of())).firstWrong()).isEmpty();
        JsonPath page = village.api().get("bills?limit=1000&after=1000").jsonPath();
        assertThat(page.getList("items")).hasSize(1000);
        assertThat(page.getString("next")).isEqualTo("2000");
    }

    @Test
    void aMonthOutsideTheBooksOrTheCallersRoleIsRefused() {
        assertRefused("ledger.period.beforeBooks", () -> issue("2024-12"));
        assertRefused("billing.run.notBegun", () -> issue("2199-01"));
        assertRefused(
                "platform.access.forbidden",
                () -> village.as(COLLECTOR).call(() -> runs.run(NewRun.issuing(period("2025-01")))));
        assertRefused(
                "platform.access.forbidden", () -> village.as(TECHNICIAN).call(() -> bills.of(period("2025-01"))));
    }

    private JsonPath runOverHttp(String period) {
        return village.api()
                .body(Map.of("period", period, "issue", true))
                .post("bill-runs")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
    }
}
