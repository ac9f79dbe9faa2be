package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.maintenance.repairs.FiveYearPlans;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** The forms, over plain HTTP. */
@QuarkusTest
class MaintenancePagesTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    Plans plans;

    @Inject
    ChecklistLog log;

    @Inject
    StockParts parts;

    @Inject
    WorkCosts costs;

    @Inject
    FiveYearPlans fiveYears;

    private Village village;
    private PageClient manager;

    @BeforeEach
    void aManager() {
        village = villages.create();
        manager = PageClient.loggedIn(village.user(MANAGER), Village.PASSWORD);
    }

    @Test
    void anOversizedPhotoIsRefusedAndTheAnswersAreKept() {
        Plan plan = workshop.plan(village, "Round", Workshop.every(1, TimeStep.DAYS));
        String path = at("plans/" + plan.number() + "/fill");
        String csrf = manager.get(path).htmlPath().getString("**.find { it.@name == '_csrf' }.@value");

        Response refused = manager.request()
                .contentType("multipart/form-data")
                .multiPart("_csrf", csrf)
                .multiPart("id", UUID.randomUUID().toString())
                .multiPart("plan", String.valueOf(plan.number()))
                .multiPart("version", "1")
                .multiPart("answers[0].item", "1")
                .multiPart("answers[0].value", "62")
                .multiPart("answers[1].item", "2")
                .multiPart("answers[1].ok", "false")
                .multiPart("answers[1].remark", "Third joint")
                .multiPart("photo2", "leak.jpg", new byte[11 * 1024 * 1024])
                .post(path);

        assertThat(refused.statusCode()).isEqualTo(413);
        assertThat(refused.asString())
                .contains("larger than 10 MB", "value=\"62\"", "value=\"Third joint\"", "value=\"false\" checked");
        assertThat(village.call(() -> log.latest(plan.number(), 1))).isEmpty();
    }

    @Test
    void aPlanIsMadeChangedAndPrintedBlank() {
        refused("plans/new", "Say when it falls due", "name", "Gate test", "schedule.step", "days");
        String plan = post(
                        "plans/new",
                        "name",
                        "Gate test",
                        "schedule.every",
                        "2",
                        "schedule.step",
                        "weeks",
                        "schedule.after",
                        "flood")
                .replaceAll(".*maintenance/|/items/new", "");
        refused(
                plan + "/items/new",
                "is below the lowest",
                "wording",
                "Turns to open",
                "unit",
                "turns",
                "min",
                "30",
                "max",
                "20");
        post(
                plan + "/items/new",
                "wording",
                "Turns to open",
                "unit",
                "turns",
                "min",
                "20",
                "max",
                "30",
                "equipment",
                "intake");
        post(plan + "/items/new", "wording", "It is greased", "position", "1");
        post(plan + "/items/2/remove");
        post(plan + "/items/new", "wording", "It is locked");
        post(plan + "/edit", "name", "Gate trial", "schedule.everyHours", "300");

        assertThat(village.api().get("maintenance/" + plan).jsonPath().getList("items.item"))
                .containsExactly(1, 3);
        assertThat(Printout.of("blank-checklist", manager.get(at(plan + "/pdf")).asByteArray())
                        .text())
                .contains(
                        "Gate trial",
                        "Weir and intake",
                        "Turns to open Should be 20 to 30 turns.",
                        "It is locked [ ] OK [ ] Not OK")
                .doesNotContain("greased");
    }

    @Test
    void aPartGoesFromDeliveryToAWorkOrderAndItsCost() {
        post("stores/parts/new", "name", "Fuse", "unit", "pcs", "minimum", "2");
        refused("stores/parts/new", "already has a part called", "name", "fuse", "unit", "pcs");
        post("stores/parts/1/delivery", "part", "1", "quantity", "10");
        post("stores/movements/1/cost", "amount", "25", "purchase", "on_credit", "supplier", "Vang Hardware");
        post("rules", "hourlyRate", "2");
        post("work/new", "title", "Blown fuses", "equipment", "panel", "priority", "urgent");
        post("work/1/parts", "part", "1", "quantity", "3");
        post("stores/movements/2/returns", "quantity", "1");
        assertThat(refused("work/1/labour", "is not after the start", "from", "14:00", "to", "13:00"))
                .contains("value=\"14:00\"");
        post("work/1/labour", "from", "13:00", "to", "14:30");
        refused("work/1/estimate", "cannot be below zero", "estimate", "-4");
        post("work/1/estimate", "estimate", "9");
        post("stores/count", "lines[0].part", "1", "lines[0].counted", "7");

        assertThat(village.call(() -> costs.of(1)).total()).isEqualTo("8.00"); // 2 × 2.50 + 1.5 × 2
        assertThat(village.call(() -> parts.get(1)).inStock()).isEqualTo("7");
        assertThat(Printout.of("job-card", manager.get(at("work/1/pdf")).asByteArray())
                        .picture()
                        .text())
                .contains("Blown fuses", "Fuse 2 pcs")
                .doesNotContain("8.00");
    }

    @Test
    void aRepairAndItsCostAreSavedTogetherOrNotAtAll() {
        String year = village.call(fiveYears::get).years().get(1).name();
        refused("repairs/new", "at most 2 decimals", "title", "New gate", "year", year, "cost", "90.1234");
        post("repairs/new", "title", "New gate", "year", year, "cost", "90");

        assertThat(post("five-years", "year", year)).endsWith("funds/budget/" + year);
        assertThat(village.call(fiveYears::get).years().get(1).upkeep()).isEqualTo("90.00");
    }

    /** Returns where it leads. */
    private String post(String path, String... fields) {
        return send(path, fields).then().statusCode(303).extract().header("Location");
    }

    private String refused(String path, String cause, String... fields) {
        String page = send(path, fields).asString();
        assertThat(page).contains("Not done.", cause);
        return page;
    }

    private Response send(String path, String... fields) {
        Map<String, String> form = new HashMap<>(Map.of("id", UUID.randomUUID().toString()));
        for (int i = 0; i < fields.length; i += 2) {
            form.put(fields[i], fields[i + 1]);
        }
        return manager.post(at(path), form);
    }

    private String at(String path) {
        return "/s/" + village.code() + "/maintenance/" + path;
    }
}
