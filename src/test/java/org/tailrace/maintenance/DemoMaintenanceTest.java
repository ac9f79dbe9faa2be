package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkStatus;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

@QuarkusTest
class DemoMaintenanceTest extends ServerTest {
    private static final List<String> FOR_ALL = List.of(
            "",
            "/plans",
            "/plans/4",
            "/checklists",
            "/checklists/2",
            "/events",
            "/work?all=true",
            "/work/1",
            "/stores",
            "/stores/reorder",
            "/stores/parts/1",
            "/stores/movements/1",
            "/equipment",
            "/equipment/turbine",
            "/equipment/canal",
            "/equipment/labels",
            "/five-years",
            "/repairs/1");

    @Inject
    SmallDemo demo;

    @Inject
    ChecklistLog log;

    @Inject
    WorkOrders orders;

    @Test
    void itHasTwoYearsOfChecklistsAndWork() {
        Village village = demo.village();
        LocalDate start = village.scheme().booksStart().first();

        for (int month = 0; month < 24; month++) {
            LocalDate first = start.plusMonths(month);
            assertThat(village.call(() -> log.between(first, first.plusDays(27))))
                    .as("from " + first)
                    .hasSizeGreaterThan(25);
        }
        assertThat(village.call(() -> orders.on("turbine")))
                .extracting(WorkOrder::status)
                .contains(WorkStatus.OPEN, WorkStatus.SIGNED_OFF);
    }

    @Test
    void everyPageOpensAndNoneShowsATechnicianMoney() {
        Village village = demo.village();
        PageClient technician = PageClient.loggedIn(village.user(TECHNICIAN), Village.PASSWORD);
        PageClient auditor = PageClient.loggedIn(village.user(AUDITOR), Village.PASSWORD);
        String base = "/s/" + village.code() + "/maintenance";

        for (String page : FOR_ALL) {
            auditor.get(base + page).then().statusCode(200);
            String words = technician
                    .get(base + page)
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString()
                    .replaceAll("<[^>]*>", " ");
            assertThat(words).as(page).doesNotContain("USD").doesNotContainPattern("\\d\\.[05]0\\b");
        }
        for (String page : List.of("/rules", "/work/1/cost", "/plans/9/cost", "/five-years/everyday")) {
            auditor.get(base + page).then().statusCode(200);
            technician.get(base + page).then().statusCode(403);
        }
    }
}
