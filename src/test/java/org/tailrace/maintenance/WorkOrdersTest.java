package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.approvals.Approvals;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.work.NewLabour;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.SignOffs;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.maintenance.work.WorkDone;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkPayment;
import org.tailrace.maintenance.work.WorkRules;
import org.tailrace.maintenance.work.WorkStatus;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class WorkOrdersTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    BooksFixture books;

    @Inject
    WorkOrders orders;

    @Inject
    WorkDone done;

    @Inject
    WorkCosts costs;

    @Inject
    SignOffs signOffs;

    @Inject
    Approvals approvals;

    @Inject
    OpeningBalances opening;

    private Village village;
    private long bearing;
    private long order;

    @BeforeEach
    void bearingsAt40AndALimitOf100() {
        village = villages.withFourEyes().on("2025-01-10");
        bearing = workshop.part(village, "Bearing", 1, 30);
        workshop.price(village, workshop.deliver(village, bearing, "5"), "200.00", Purchase.OPENING);
        village.as(COMMITTEE).run(() -> costs.setRules(new WorkRules(new BigDecimal("100"), new BigDecimal("2"))));
        village.run(() -> opening.set(new OpeningBalances.NewOpening(
                null, List.of(new OpeningBalances.OpeningAmount("1000", new BigDecimal("500"))), null)));
        order = workshop.order(village, "Change the bearing", Priority.NORMAL);
    }

    @Test
    void theCostIsPartsLabourAndPaymentsAndLabourIsNotPostedTwice() {
        issue("2");
        labour(null, "08:00", "10:30");
        pay("15.00");

        assertThat(village.call(() -> costs.of(order)).total()).isEqualTo("100.00"); // 80 + 2.5 × 2 + 15
        assertThat(village.call(() -> costs.totals(orders.all())).get(order)).isEqualTo("100.00");
        assertThat(books.balance(village, StandardAccount.MAINTENANCE)).isEqualTo("95.00");
        assertThat(signOff(null).status()).isEqualTo(WorkStatus.SIGNED_OFF);
        assertRefused("work.ended", () -> issue("1"));
    }

    @Test
    void aboveTheLimitTheSignOffWaitsForTheCommittee() {
        issue("3");
        assertRefused("work.hasCosts", () -> village.run(() -> signOffs.cancel(order, new Reason(null, "Never mind"))));
        assertThat(signOff(null).status()).isEqualTo(WorkStatus.WAITING);

        village.as(COMMITTEE).run(() -> approvals.reject(1, new Reason(null, "Why three?")));
        assertThat(village.call(() -> orders.get(order)).status()).isEqualTo(WorkStatus.OPEN);
        signOff(null);
        assertThat(village.call(() -> approvals.get(2)).summary()).contains("120.00");
        books.approve(village, 2);

        WorkOrder ended = village.call(() -> orders.get(order));
        assertThat(ended.status()).isEqualTo(WorkStatus.SIGNED_OFF);
        assertThat(ended.endedBy()).startsWith("technician");
    }

    @Test
    void aPartWithNoCostYetDoesNotSlipUnderTheLimit() {
        bearing = workshop.part(village, "Runner", 0, 30);
        workshop.deliver(village, bearing, "1");
        issue("1");

        assertThat(signOff(null).status()).isEqualTo(WorkStatus.WAITING);
        assertThat(village.call(() -> approvals.get(1)).summary()).contains("whose cost is not entered yet");
        books.approve(village, 1);
        assertThat(village.call(() -> orders.get(order)).status()).isEqualTo(WorkStatus.SIGNED_OFF);
    }

    @Test
    void aDeliveryAfterTheIssueDoesNotHoldUpTheSignOff() {
        issue("1");
        workshop.deliver(village, bearing, "5");

        assertThat(signOff(null).status()).isEqualTo(WorkStatus.SIGNED_OFF);
    }

    @Test
    void theCommitteeIsAskedForALimitFromTheFirstWorkOrderUntilItChoosesEvenNone() {
        Village fresh = villages.create();
        assertThat(fresh.call(costs::awaitsLimit)).isFalse();
        workshop.order(fresh, "Clear the canal", Priority.NORMAL);
        fresh.as(ACCOUNTANT).run(() -> costs.setRules(new WorkRules(null, BigDecimal.ONE)));
        assertThat(fresh.call(costs::awaitsLimit)).isTrue();

        fresh.as(COMMITTEE).run(() -> costs.setRules(new WorkRules(null, BigDecimal.ONE)));

        assertThat(fresh.call(costs::awaitsLimit)).isFalse();
    }

    @Test
    void aDearEstimateHoldsBackPartsAndPaymentsUntilItIsApproved() {
        assertRefused("work.payNeedsApproval", () -> pay("150.00"));
        village.as(ACCOUNTANT).run(() -> costs.estimate(order, new WorkCosts.Estimate(null, new BigDecimal("200"))));
        assertRefused("work.notAgreed", () -> issue("1"));
        assertRefused("work.payNeedsApproval", () -> pay("10.00"));
        assertThat(books.balance(village, StandardAccount.MAINTENANCE)).isEqualTo("0.00");

        books.approve(village, 1);
        issue("1");
        pay("150.00");

        assertThat(signOff(null).status()).isEqualTo(WorkStatus.SIGNED_OFF);
    }

    @Test
    void anUrgentRepairGetsItsPartsWhileTheCommitteeDecides() {
        order = workshop.order(village, "Seized bearing", Priority.URGENT);
        village.as(ACCOUNTANT).run(() -> costs.estimate(order, new WorkCosts.Estimate(null, new BigDecimal("200"))));

        issue("1");

        assertRefused("work.waiting", () -> signOff(null));
    }

    @Test
    void theAccountantCannotRaiseTheLimit() {
        assertRefused(
                "work.limitIsCommittees",
                () -> village.as(ACCOUNTANT).run(() -> costs.setRules(new WorkRules(null, null))));
        assertThat(village.as(ACCOUNTANT)
                        .call(() -> costs.setRules(new WorkRules(new BigDecimal("100"), BigDecimal.ONE)))
                        .hourlyRate())
                .isEqualTo("1.00");
    }

    @Test
    void anEndBeforeItsStartIsRefused() {
        assertRefused("work.endBeforeStart", () -> labour(null, "10:30", "08:00"));
        assertRefused("work.hoursOrTimes", () -> labour(BigDecimal.ONE, "08:00", null));
        assertRefused("work.time", () -> labour(null, "8 o'clock", "10:00"));
        assertRefused("work.beforeStart", () -> signOff(LocalDate.parse("2025-01-09")));
    }

    private void issue(String quantity) {
        village.as(TECHNICIAN).run(() -> done.issuePart(order, Workshop.moving(bearing, quantity)));
    }

    private void labour(BigDecimal hours, String from, String to) {
        village.as(TECHNICIAN)
                .run(() -> done.addLabour(order, new NewLabour(UUID.randomUUID(), null, null, hours, from, to)));
    }

    private void pay(String amount) {
        village.as(ACCOUNTANT)
                .run(() -> costs.pay(
                        order, new WorkPayment(UUID.randomUUID(), null, new BigDecimal(amount), "Welder", null, null)));
    }

    private WorkOrder signOff(LocalDate date) {
        return village.as(TECHNICIAN)
                .call(() -> signOffs.signOff(order, new SignOffs.SignOff(UUID.randomUUID(), "Changed", date))
                        .result());
    }
}
