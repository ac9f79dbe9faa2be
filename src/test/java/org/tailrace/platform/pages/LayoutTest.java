package org.tailrace.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Villages;
import org.tailrace.testing.Visitor;

@QuarkusTest
class LayoutTest extends ServerTest {
    @Inject
    Villages villages;

    @Test
    void aLongMenuFoldsAllButTheDailyWorkAndThePagesOwnGroup() {
        try (Visitor manager = Visitor.as(Role.MANAGER, villages.create(), Visitor.DESKTOP)) {
            Page page = manager.check("layout-manager").page();
            assertThat(page.locator("#menu details[open] summary").allTextContents())
                    .containsExactly("Every day");

            manager.menu("Maintenance");
            assertThat(page.locator(".up").count()).isZero();
            manager.press("Stores").check("layout-below");

            assertThat(page.locator("#menu details[open] summary").allTextContents())
                    .containsExactly("Every day", "Plant and lines");
            page.locator(".up a").click();
            manager.sees("Work orders to do");
        }
    }

    @Test
    void aTechniciansHomePageLeadsToTheirOwnWork() {
        try (Visitor technician = Visitor.as(Role.TECHNICIAN, villages.create(), Visitor.PHONE)) {
            Page page = technician.check("layout-technician").page();
            assertThat(page.locator(".big-buttons a").allTextContents())
                    .startsWith("Plant log", "Maintenance", "Outages and complaints");
            assertThat(page.locator("#menu details:not([open])").count()).isZero();

            technician.press("Enter the plant's data");
            assertThat(technician.field("Name").inputValue()).isEqualTo("Unit 1");
        }
    }
}
