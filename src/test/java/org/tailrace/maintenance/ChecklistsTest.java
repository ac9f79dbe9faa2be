package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.maintenance.checks.BlankChecklist;
import org.tailrace.maintenance.checks.Checklist;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.checks.NewChecklist;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class ChecklistsTest extends ServerTest {
    private static final byte[] PHOTO = {
        (byte) 0xFF, (byte) 0xD8, (byte) 0xFF, (byte) 0xE0, 0, 16, 'J', 'F', 'I', 'F', 0, 1, 1
    };

    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    Plans plans;

    @Inject
    Checklists checklists;

    @Inject
    WorkOrders orders;

    private Village village;
    private Plan plan;

    @BeforeEach
    void aWeeklyPlan() {
        village = villages.create().on("2025-03-03");
        plan = workshop.plan(village, "Machine round", Workshop.every(1, TimeStep.WEEKS));
    }

    @Test
    void aValueOutOfRangeOpensOneWorkOrderHoweverOftenItIsFound() {
        assertThat(workshop.measure(village, plan, "50").workOrders()).isEmpty();
        assertThat(workshop.measure(village.on("2025-03-10"), plan, "62").workOrders())
                .containsExactly(1L);
        assertThat(workshop.measure(village.on("2025-03-17"), plan, "64").workOrders())
                .containsExactly(1L);

        assertThat(village.call(orders::all)).singleElement().satisfies(order -> {
            assertThat(order.title()).isEqualTo("Bearing temperature: 62 °C, should be 40 to 50 °C");
            assertThat(order.equipment()).isEqualTo("turbine");
        });
        BlankChecklist.Question bearing = village.on("2025-03-24")
                .call(() -> checklists.blank(plan.number(), null))
                .items()
                .get(0);
        assertThat(bearing.lastValue()).isEqualByComparingTo("64");
        assertThat(bearing.lastOn()).isEqualTo("2025-03-17");
    }

    @Test
    void aPhoneHandsInAgainstTheWordingItLoadedAndMaySendTwice() {
        String loaded = "items.find { it.name == 'Machine round' }";
        JsonPath due = village.api().get("checklists/due").jsonPath();
        assertThat(due.getString(loaded + ".items[1].wording")).isEqualTo("No leak");
        village.run(() -> plans.removeItem(plan.number(), 2));
        Map<String, Object> filled = Map.of(
                "id",
                UUID.randomUUID(),
                "plan",
                plan.number(),
                "version",
                due.getInt(loaded + ".version"),
                "date",
                "2025-03-04",
                "answers",
                List.of(Map.of("item", 2, "ok", false, "remark", "Third joint")));

        for (int status : new int[] {201, 200}) {
            JsonPath stored = village.api()
                    .body(filled)
                    .post("checklists")
                    .then()
                    .statusCode(status)
                    .extract()
                    .jsonPath();
            assertThat(stored.getString("items[1].asked.wording")).isEqualTo("No leak");
            assertThat(stored.getInt("items[1].workOrder")).isEqualTo(1);
            village.api()
                    .contentType("image/jpeg")
                    .body(PHOTO)
                    .post("checklists/1/items/2/photos")
                    .then()
                    .statusCode(status);
        }
        assertThat(village.call(orders::all)).hasSize(1);
        assertThat(village.api().get("checklists/1/items/2/photos/1").asByteArray())
                .isEqualTo(PHOTO);
    }

    @Test
    void aCounterThatRunsBackwardsIsRefusedUnlessExplained() {
        plan = village.call(() -> plans.putItem(
                null, plan.number(), new PlanItem(null, null, "Hour meter", null, "h", null, null, true), null));
        submit(new NewChecklist.Answer(3, null, new BigDecimal("1200"), null));

        assertRefused(
                "checklists.backwards", () -> submit(new NewChecklist.Answer(3, null, new BigDecimal("1199"), null)));
        assertThat(submit(new NewChecklist.Answer(3, null, new BigDecimal("4"), "New meter"))
                        .number())
                .isEqualTo(2);
    }

    @Test
    void answersThatDoNotFitTheirItemsAreRefused() {
        NewChecklist.Answer fine = new NewChecklist.Answer(2, true, null, null);
        assertRefused("checklists.nothing", () -> submit(new NewChecklist.Answer(2, null, null, "Raining")));
        assertRefused("checklists.twice", () -> submit(fine, fine));
        assertRefused("plans.noItem", () -> submit(new NewChecklist.Answer(9, true, null, null)));
        assertRefused("checklists.noValue", () -> submit(new NewChecklist.Answer(1, true, null, null)));
        assertRefused("checklists.notMeasured", () -> submit(new NewChecklist.Answer(2, null, BigDecimal.ONE, null)));
    }

    private Checklist submit(NewChecklist.Answer... answers) {
        return village.as(TECHNICIAN)
                .call(() -> checklists
                        .submit(new NewChecklist(
                                UUID.randomUUID(), plan.number(), plan.version(), null, List.of(answers), null))
                        .result());
    }
}
