package org.tailrace.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.field.records.RecordState.ENTERED;
import static org.tailrace.field.records.RecordState.HELD;
import static org.tailrace.field.records.RecordState.SET_ASIDE;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.cash.CashCount;
import org.tailrace.accounting.cash.CashCounts;
import org.tailrace.accounting.cash.CashUp;
import org.tailrace.accounting.cash.Cautions;
import org.tailrace.accounting.cash.NewCount;
import org.tailrace.approvals.Approvals;
import org.tailrace.field.app.Pack;
import org.tailrace.field.phones.NewPhone;
import org.tailrace.field.records.Acceptance;
import org.tailrace.field.records.ReceiptGaps;
import org.tailrace.field.records.ReceiptGaps.GapExplanation;
import org.tailrace.field.records.ReceiptGaps.ReceiptGap;
import org.tailrace.field.records.SyncReply;
import org.tailrace.field.records.SyncReply.Acknowledgement;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;
import org.tailrace.users.UserChange;

@QuarkusTest
class PhonesTest extends FieldCase {
    @Inject
    ReceiptGaps gaps;

    @Inject
    Cautions cautions;

    @Inject
    CashUp cashUp;

    @Inject
    CashCounts counts;

    @Inject
    Approvals approvals;

    @Inject
    WorkOrders orders;

    @Test
    void aPhoneHoldsOnlyItsOwnRoutesAndItsKeyOpensNothingElse() {
        found(villages.create(), 2);
        Handset phone = new Handset(village, COLLECTOR);
        Handset managers = new Handset(village, MANAGER);
        Handset technicians = new Handset(village, TECHNICIAN);

        assertThat(phone.load("2025-01-20").households())
                .extracting(Pack.PackedHousehold::account)
                .containsExactly("A1", "A2");
        assertThat(phone.load("2025-01-20").checklists()).isNull();
        assertThat(managers.load("2025-01-20").households()).isEmpty();
        assertThat(technicians.load("2025-01-20").households()).isNull();
        assertThat(technicians.load("2025-01-20").checklists()).isNotEmpty();
        assertThat(technicians
                        .send("2025-01-20", technicians.cash("2025-01-20", "A1", "5.00"))
                        .get(0)
                        .state())
                .isEqualTo(HELD);
        assertThat(village.as(TECHNICIAN).call(records::held)).isEmpty();
        KeyHolder.with(phone.key, village).get("/customers/A1").then().statusCode(401);
        Village.rootApi().get("/phone/pack").then().statusCode(401);
    }

    @Test
    void onlyAManagerSetsUpAPhoneForSomeoneElse() {
        found(villages.create(), 0);
        String clerk = village.user(CLERK);

        assertRefused(
                "platform.access.forbidden",
                () -> village.as(TECHNICIAN).call(() -> phones.setUp(new NewPhone("Red", collector))));
        assertRefused("field.phone.noFieldRole", () -> village.call(() -> phones.setUp(new NewPhone("Red", clerk))));
        String key = village.api()
                .body(Map.of("name", "Red", "person", collector))
                .post("/phones")
                .path("key");
        KeyHolder.with(key).get("/phone/pack").then().statusCode(200);
    }

    @Test
    void aRevokedPhoneLoadsNothingAndEntersNothingButHandsInWhatItHas() {
        found(villages.create(), 2);
        Handset phone = new Handset(village, COLLECTOR);
        village.on("2025-01-20")
                .as(CLERK)
                .call(() -> phones.revoke(phone.number, new Reason(null, "Lost at the ford")));

        assertRefused("field.phone.locked", () -> phone.load("2025-01-21"));
        SyncReply reply = phone.sendAt("2025-01-21", phone.noon("2025-01-21"), phone.cash("2025-01-19", "A1", "5.00"));

        assertThat(reply.locked()).isTrue();
        assertThat(reply.records()).extracting(Acknowledgement::state).containsExactly(HELD);
        assertThat(owes("A1")).isEqualTo("20.00");
        assertThat(graveCautions())
                .containsExactly(
                        "Not yet in the books, from the phone of " + collector + ": 5.00 USD in cash from account A1.");

        village.on("2025-01-22").as(CLERK).call(() -> resolutions.accept(1, new Acceptance(null, null, null)));

        assertThat(owes("A1")).isEqualTo("15.00");
        assertThat(collectorsCash().amount()).isEqualByComparingTo("5.00");
        assertThat(graveCautions()).isEmpty();
    }

    @Test
    void thePhoneOfSomeoneWhoHasLeftIsLocked() {
        found(villages.create(), 1);
        Handset phone = new Handset(village, COLLECTOR);
        village.on("2025-01-20").call(() -> users.change(collector, new UserChange(null, null, true)));

        assertRefused("field.phone.locked", () -> phone.load("2025-01-21"));
        assertThat(phone.send("2025-01-21", phone.reading("2025-01-19", "A1", "4"))
                        .get(0)
                        .state())
                .isEqualTo(HELD);
    }

    @Test
    void settingCashAsideTakesTwoPeople() {
        village = villages.withFourEyes();
        Handset phone = new Handset(village, COLLECTOR);
        Village clerk = village.on("2025-01-21").as(CLERK);
        clerk.call(() -> phones.revoke(phone.number, new Reason(null, "Stolen")));
        phone.send("2025-01-21", phone.cash("2025-01-21", "A1", "900.00"));

        assertThat(clerk.call(() -> resolutions.setAside(1, new Reason(null, "Made up by the thief")))
                        .result()
                        .state())
                .isEqualTo(HELD);
        village.on("2025-01-22")
                .as(COMMITTEE)
                .call(() -> approvals.approve(approvals.waiting().get(0).number()));

        assertThat(record(1).state()).isEqualTo(SET_ASIDE);
    }

    @Test
    void gapsInAPhonesReceiptsShowAtCashUpUntilTheyArriveOrAreExplained() {
        found(villages.create(), 1);
        Handset phone = new Handset(village, COLLECTOR);
        List<ObjectNode> cash = IntStream.rangeClosed(1, 6)
                .mapToObj(i -> phone.cash("2025-01-20", "A1", "1.00"))
                .toList();
        phone.send("2025-01-21", cash.get(1), cash.get(3));
        assertThat(gapsOf(phone))
                .containsExactly(new ReceiptGap(1, 1, 1), new ReceiptGap(1, 3, 3), new ReceiptGap(1, 5, 6));

        phone.send("2025-01-21", cash.get(0), cash.get(2));
        Village accountant = village.on("2025-01-22").as(ACCOUNTANT);
        String account = collectorsCash().account();
        CashCount count = accountant
                .call(() -> cashUp.count(
                        new NewCount(UUID.randomUUID(), account, null, new BigDecimal("4.00"), null, null, null, null)))
                .result();

        String caution = "Receipts P1-5 to P1-6 never arrived from Phone 1 (Blue), used by " + collector + ".";
        assertThat(count.cautions()).containsExactly(caution);
        assertThat(graveCautions()).containsExactly(caution);
        assertThat(Printout.of("cash-count-with-gap", accountant.call(() -> counts.print(count.number())))
                        .picture()
                        .text())
                .contains("Receipts P1-5 to P1-6 never arrived");

        assertRefused(
                "field.gap.none", () -> accountant.call(() -> gaps.explain(1, new GapExplanation(null, 3, "Gone"))));
        accountant.call(() -> gaps.explain(1, new GapExplanation(null, 5, "The phone fell in the canal")));

        assertThat(graveCautions()).isEmpty();
        assertThat(phone.send("2025-01-23", cash.get(4)).get(0).cause()).contains("P1-5 had been given up as lost");
        assertThat(owes("A1")).isEqualTo("16.00");
        assertThat(village.call(() -> counts.get(count.number())).cautions()).containsExactly(caution);
    }

    @Test
    void aFaultOpensAWorkOrderAndALossOfPowerAnOutage() {
        found(villages.create(), 1);
        Handset phone = new Handset(village, COLLECTOR);

        List<Acknowledgement> answers = phone.send(
                "2025-01-21",
                phone.record(
                        "2025-01-20", "fault", Map.of("account", "A1", "description", "Wire down", "danger", true)),
                phone.record("2025-01-20", "fault", Map.of("description", "The hill is dark", "outage", true)));

        assertThat(answers).extracting(Acknowledgement::state).containsOnly(ENTERED);
        WorkOrder order = village.call(() -> orders.get(1));
        assertThat(order.title()).isEqualTo("Wire down");
        assertThat(order.priority()).isEqualTo(org.tailrace.maintenance.work.Priority.URGENT);
        assertThat(order.details()).contains("Household A1");
        assertThat(village.api().get("/outages/1").asString()).contains("The hill is dark");
    }

    private List<ReceiptGap> gapsOf(Handset phone) {
        return village.call(() -> gaps.of(phones.get(phone.number)));
    }

    private List<String> graveCautions() {
        return village.as(ACCOUNTANT).call(cautions::all).stream()
                .filter(Cautions.CashCaution::grave)
                .map(Cautions.CashCaution::text)
                .toList();
    }
}
