package org.tailrace.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.collections.chasing.ChaseStep.DISCONNECTION;
import static org.tailrace.collections.chasing.ChaseStep.NOTICE;
import static org.tailrace.collections.chasing.ChaseStep.RECONNECTION;
import static org.tailrace.collections.chasing.ChaseStep.REMINDER;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.arrears.AgedArrears;
import org.tailrace.collections.arrears.Ages;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.collections.arrears.ChasingRules;
import org.tailrace.collections.arrears.ChasingSettings;
import org.tailrace.collections.chasing.ChaseLetters;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.Chasing;
import org.tailrace.collections.chasing.DebtCut;
import org.tailrace.collections.chasing.NewLetters;
import org.tailrace.collections.chasing.StepDue;
import org.tailrace.collections.plans.NewPlan;
import org.tailrace.collections.plans.PaymentPlan;
import org.tailrace.collections.plans.PaymentPlan.PlanStatus;
import org.tailrace.collections.plans.PaymentPlans;
import org.tailrace.collections.plans.PlanAgreement;
import org.tailrace.collections.plans.PlanInstalment;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Disconnection;
import org.tailrace.customers.Reconnection;
import org.tailrace.customers.Supplies;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;

/** With the usual rules: a reminder 7 days after the due date, which gives 14 days; then a notice, which gives 14. */
@QuarkusTest
class ChasingTest extends DebtorsFixture {
    @Inject
    Arrears arrears;

    @Inject
    Chasing chasing;

    @Inject
    ChaseLetters letters;

    @Inject
    ChasingSettings settings;

    @Inject
    PaymentPlans plans;

    @Inject
    Supplies supplies;

    private Customer debtor(Village village, String account, String amount) {
        Customer customer = office.household(village, account);
        bill(village, customer, "2025-01-31", "2025-02-15", amount);
        return customer;
    }

    private List<String> due(Village village, ChaseStep step) {
        return village.call(() -> chasing.due(step, null)).stream()
                .map(StepDue::account)
                .toList();
    }

    private void issue(Village village, ChaseStep step) {
        village.as(CLERK).call(() -> letters.issue(new NewLetters(null, step, null, null, null, null)));
    }

    /** The notice gives until 23 March. */
    private void remindAndServe(Village village) {
        issue(village.on("2025-02-22"), REMINDER);
        issue(village.on("2025-03-09"), NOTICE);
    }

    private void cut(Village village, String account, String date) {
        village.as(CLERK).call(() -> chasing.disconnect(account, new DebtCut(null, day(date), null, false)));
    }

    private PlanAgreement agree(Village village, String account, int count, String firstDue) {
        return village.as(CLERK)
                .call(() -> plans.agree(new NewPlan(null, account, count, day(firstDue), null, null)))
                .result();
    }

    private PaymentPlan plan(Village village) {
        return village.call(() -> plans.get(1));
    }

    @Test
    void eachStepWaitsUntilTheOneBeforeHasRunItsTime() {
        Village village = villages.create().on("2025-02-01");
        Customer noy = debtor(village, "A1", "20.00");

        assertThat(due(village.on("2025-02-21"), REMINDER)).isEmpty();
        assertThat(due(village.on("2025-06-01"), REMINDER)).containsExactly("A1"); // however late, no step is skipped
        issue(village.on("2025-02-22"), REMINDER);
        assertRefused("collections.letters.noneDue", () -> issue(village.on("2025-03-08"), NOTICE)); // 22 Feb + 14
        issue(village.on("2025-03-09"), NOTICE);
        assertRefused(
                "collections.cut.notListed", () -> cut(village.on("2025-03-23"), "A1", "2025-03-23")); // 9 Mar + 14
        Village after = village.on("2025-03-24");
        assertRefused("collections.cut.tooEarly", () -> cut(after, "A1", "2025-03-23"));
        cut(after, "A1", "2025-03-24");

        assertThat(after.call(() -> customers.get("A1")).status()).isEqualTo(CustomerStatus.DISCONNECTED);
        pay(after, noy, "19");
        assertThat(after.call(() -> chasing.due())).isEmpty();
        pay(after, noy, "1");
        assertThat(due(after, RECONNECTION)).containsExactly("A1");
    }

    @Test
    void theDisconnectionListSparesTheProtectedThePaidAndThoseKeepingAPlan() {
        Village village = villages.create("UGX", "2025-01", false, "500").on("2025-02-01");
        bill(
                village,
                customer(village, "CLINIC", "Clinic", null, null, Category.CLINIC),
                "2025-01-31",
                "2025-02-15",
                "90000");
        Customer paid = debtor(village, "PAID", "20000");
        Customer nearly = debtor(village, "NEARLY", "20499");
        Customer token = debtor(village, "TOKEN", "20000");
        debtor(village, "PLAN", "20000");
        debtor(village, "SCHOOL", "20000");
        debtor(village, "CRUMB", "499");
        remindAndServe(village);

        Village meanwhile = village.on("2025-03-10");
        pay(meanwhile, paid, "20000");
        // Entered after the notice, though it is dated before it.
        bill(meanwhile, paid, "2025-02-28", "2025-03-05", "15000");
        pay(meanwhile, nearly, "20000");
        pay(meanwhile, token, "500");
        agree(meanwhile, "PLAN", 2, "2025-04-01");
        execute(meanwhile, "update customer set is_protected = true where account = 'SCHOOL'");

        Village after = village.on("2025-03-24");
        assertThat(due(after, DISCONNECTION)).containsExactly("TOKEN");
        assertThat(due(after, NOTICE)).isEmpty();
        assertThat(due(after, REMINDER)).containsExactly("PAID");
    }

    @Test
    void aNoticeCountsOnlyIfItWasServedIsFreshAndHasNotBeenUsed() {
        Village village = villages.create().on("2025-02-01");
        debtor(village, "LOST", "20.00");
        debtor(village, "USED", "20.00");
        debtor(village, "WAITS", "20.00");
        remindAndServe(village);
        Village after = village.on("2025-03-24");

        after.call(() -> letters.withdraw(4, because("Nobody at home")));
        cut(after, "USED", "2025-03-24");
        after.call(() -> supplies.reconnect("USED", new Reconnection(null, day("2025-03-24"), null, false)));

        assertThat(after.call(() -> chasing.due()))
                .extracting(StepDue::account, StepDue::step)
                .containsExactly(tuple("LOST", NOTICE), tuple("USED", REMINDER), tuple("WAITS", DISCONNECTION));
        assertThat(due(village.on("2025-05-22"), DISCONNECTION)).containsExactly("WAITS"); // 23 Mar + 60
        assertThat(due(village.on("2025-05-23"), DISCONNECTION)).isEmpty();
    }

    @Test
    void aSupplyCutForSafetyIsNotOfferedForReconnection() {
        Village village = villages.create().on("2025-02-01");
        office.household(village, "A1");
        village.call(() -> supplies.disconnect(
                "A1", new Disconnection(null, day("2025-02-01"), Disconnection.Cause.SAFETY, null, false)));

        assertThat(due(village, RECONNECTION)).isEmpty();
    }

    @Test
    void theManagerSetsTheDaysAndTheLeastAmount() {
        Village village = villages.create().on("2025-02-01");
        debtor(village, "A1", "9.99");
        debtor(village, "A2", "10.00");
        ChasingRules rules = new ChasingRules(1, 3, 3, 30, 0, decimal("10"));

        assertRefused("platform.access.forbidden", () -> village.as(CLERK).call(() -> settings.change(rules)));
        village.as(MANAGER).call(() -> settings.change(rules));

        assertThat(due(village.on("2025-02-15"), REMINDER)).isEmpty();
        assertThat(due(village.on("2025-02-16"), REMINDER)).containsExactly("A2");
        assertRefused("platform.access.forbidden", () -> due(village.as(COLLECTOR), REMINDER));
    }

    @Test
    void aLetterAsksForWholeCoinsAndPayingThatEndsIt() {
        Village village = villages.create("UGX", "2025-01", false, "500").on("2025-02-01");
        Customer noy = debtor(village, "A1", "100200");
        issue(village.on("2025-02-22"), REMINDER);

        assertThat(village.on("2025-02-22").call(() -> letters.get(1)).printed().amount())
                .isEqualTo("100000");
        pay(village.on("2025-02-23"), noy, "100000");
        assertThat(due(village.on("2025-03-09"), NOTICE)).isEmpty();
    }

    @Test
    void aPlanIsBrokenByAMissedInstalmentAndMendedByPayingIt() {
        Village village = villages.create("UGX", "2025-01", false, "500").on("2025-02-01");
        Customer noy = debtor(village, "A1", "100200");
        remindAndServe(village);

        // 100,200 / 3 = 33,400, which is 66 whole coins.
        assertThat(agree(village.on("2025-03-10"), "A1", 3, "2025-03-31").schedule())
                .containsExactly(
                        new PlanInstalment(day("2025-03-31"), decimal("33000")),
                        new PlanInstalment(day("2025-04-30"), decimal("33000")),
                        new PlanInstalment(day("2025-05-31"), decimal("34200")));
        assertRefused("collections.plan.alreadyOne", () -> agree(village.on("2025-03-10"), "A1", 2, "2025-03-31"));
        assertThat(plan(village.on("2025-04-05")).status()).isEqualTo(PlanStatus.KEPT); // five days of grace

        Village late = village.on("2025-04-06");
        assertThat(plan(late))
                .extracting(PaymentPlan::status, PaymentPlan::behind)
                .containsExactly(PlanStatus.BROKEN, decimal("33000"));
        assertThat(due(late, DISCONNECTION)).isEmpty();
        assertThat(due(late, NOTICE)).containsExactly("A1");

        pay(late, noy, "33000");
        assertThat(plan(late).next().dueOn()).isEqualTo("2025-04-30");
        assertThat(late.call(() -> chasing.due())).isEmpty();
        pay(late, noy, "67000");
        assertThat(plan(late).status()).isEqualTo(PlanStatus.PAID); // the last 200 is less than a coin
    }

    @Test
    void payingOnlyTheNewBillsDoesNotKeepAPlan() {
        Village village = villages.create().on("2025-02-20");
        Customer noy = debtor(village, "A1", "30.00");
        agree(village, "A1", 3, "2025-03-15");
        bill(village, noy, "2025-02-28", "2025-03-15", "10.00");

        pay(village.on("2025-03-15"), noy, "10");

        assertThat(plan(village.on("2025-03-21")).behind())
                .isEqualTo("10.00"); // 30 + 10 - 10 overdue, and 20 still to come
    }

    @Test
    void arrearsAreAgedFromTheirDueDates() {
        Village village = villages.create().on("2025-06-01");
        Customer noy = office.household(village, "A1");
        bill(village, noy, "2025-01-31", "2025-03-02", "16.00"); // 91 days
        bill(village, noy, "2025-02-28", "2025-03-03", "8.00"); // 90
        bill(village, noy, "2025-03-31", "2025-05-01", "4.00"); // 31
        bill(village, noy, "2025-04-30", "2025-05-02", "2.00"); // 30
        bill(village, noy, "2025-05-31", "2025-06-01", "1.00"); // due today
        pay(village, noy, "6");
        pay(village, office.household(village, "A2"), "50");

        AgedArrears aged = village.call(() -> arrears.aged());

        assertThat(aged.debtors()).hasSize(1);
        assertThat(aged.totals())
                .isEqualTo(new Ages(
                        decimal("1.00"),
                        decimal("2.00"),
                        decimal("4.00"),
                        decimal("8.00"),
                        decimal("10.00"),
                        decimal("25.00")));
    }

    @Test
    void aFeePaidOnTheSpotIsNotChasedBeforeTheBillIsDue() {
        Village village = villages.create().on("2025-02-02");
        Customer noy = debtor(village, "A1", "10.00");
        bill(village, noy, "2025-02-02", "2025-02-02", "3.00");
        pay(village, noy, "3");

        assertThat(village.on("2025-02-14").call(() -> arrears.of(noy.id())).overdue())
                .isZero();
    }

    @Test
    void theApiIssuesAndPrintsLettersListsAndPlans() {
        Village village = villages.create();
        List<String> names =
                List.of("ស្រីពៅ ចន្ទ្រា", "श्रीकृष्ण क्षेत्री", "José Ñandú", "ນາງ ບົວຄຳ", "Amina", "Left out");
        for (int i = 0; i < names.size(); i++) {
            Customer customer =
                    customer(village, "A" + i, names.get(i), i < 3 ? "Hill" : "River", "020 5555 010" + i, null);
            bill(village, customer, "2025-01-31", "2025-02-15", "12.50");
        }

        village.api().get("reports/aged-arrears").then().body("totals.over90", equalTo("75.00")); // 6 x 12.50
        assertThat(print(village, "arrears", "reports/aged-arrears/pdf").text())
                .contains("Total 0.00 0.00 0.00 0.00 75.00 75.00");
        assertThat(print(village, "chasing-list", "chasing/due/reminders/pdf").page(2))
                .contains("Route: River", "Amina")
                .doesNotContain("José");
        village.api()
                .body(Map.of("step", "disconnection"))
                .post("chasing/batches")
                .then()
                .statusCode(422);
        village.api()
                .body(Map.of("step", "reminder", "except", List.of("A5")))
                .post("chasing/batches")
                .then()
                .statusCode(201)
                .body("letters", equalTo(5));
        village.api().get("chasing/due/reminders").then().body("items.account", contains("A5"));
        Printout sheets = print(village, "chasing-letters", "chasing/batches/1/pdf");
        assertThat(sheets.pages()).isEqualTo(1);
        assertThat(sheets.page(1)).contains("José Ñandú", "12.50 USD", "due on 15 Feb 2025");

        String soon = village.api().get("reports/aged-arrears").path("date");
        Function<String, Object> inOne =
                amount -> Map.of("account", "A5", "schedule", List.of(Map.of("dueOn", soon, "amount", amount)));
        village.api().body(inOne.apply("12")).post("payment-plans").then().statusCode(422);
        village.api().body(inOne.apply("12.5")).post("payment-plans").then().statusCode(201);
        village.api()
                .get("payment-plans?account=A5")
                .then()
                .body("items.status", contains("kept"), "items.amount", contains("12.50"));
        assertThat(print(village, "payment-plan", "payment-plans/1/pdf").text()).contains("agrees to pay 12.50 USD");
        village.api()
                .body(Map.of("reason", "Moved away"))
                .post("payment-plans/1/end")
                .then()
                .body("status", equalTo("ended"));
    }

    private static Printout print(Village village, String name, String path) {
        return Printout.of(
                        name,
                        village.api().get(path).then().statusCode(200).extract().asByteArray())
                .picture();
    }
}
