package org.tailrace.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Page;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.metering.fitting.MeterFiles;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class MeteringPagesTest extends ServerTest {
    @Inject
    Office office;

    @Inject
    MeteredVillage setUp;

    @Inject
    MeterFiles files;

    private Village village;
    private Customer bounmy;

    @BeforeEach
    void aRouteOfFourAndOneMeterOnNone() {
        village = villages.create();
        office.blockTariff(village);
        bounmy = setUp.household(village, "A1", "Bounmy Phommachanh", "Upper", 1, "100");
        setUp.household(village, "A2", "Chanh Keo", "Upper", 2, "99990");
        setUp.household(village, "A3", "Dao Vong", "Upper", 3, "300");
        setUp.mill(village, "Upper");
        setUp.household(village, "A5", "Seng", null, 1, "0");
    }

    @Test
    void aClerkTypesARouteByKeyboardAndEachRowIsSavedAsItIsLeft() {
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.DESKTOP)) {
            clerk.open("readings?period=2025-01").sees("0 of 4 read");
            Keyboard keys = clerk.page().keyboard();
            keys.type("12");
            clerk.sees("Below the last reading", "Not saved yet");
            assertThat(standing("MA1")).containsExactly("100");
            keys.type("1\n");
            clerk.sees("21 kWh used", "1 of 4 read");

            keys.type("15\n900\n112\n53\n2,5\n");
            clerk.sees("25 kWh: the meter rolled over", "600 kWh: unusually high", "150 kWh used", "4 of 4 read");
            for (int i = 0; i < 3; i++) {
                keys.press("ArrowUp");
            }
            keys.type("330\n");
            clerk.page().waitForCondition(() -> standing("MA3").contains("330"));
            assertThat(standing("MA3")).containsExactly("330", "300");

            clerk.fill("Bounmy", "123456").page().keyboard().press("Enter");
            clerk.page().locator("li[data-state=refused]").waitFor();
            clerk.sees("the meter has 5 digits").check("reading-grid");
            assertThat(standing("MA1")).containsExactly("121", "100");
            assertThat(Printout.of("grid-sheet", clerk.download("Print the route sheet"))
                            .text())
                    .contains("Dao Vong")
                    .doesNotContain("Seng");
        }
    }

    @Test
    void aCollectorsReadingWaitsOutALostConnection() {
        setUp.giveToCollector(village, "Upper");
        try (Visitor collector = Visitor.as(COLLECTOR, village, Visitor.PHONE)) {
            collector.open("readings?period=2025-01");
            assertThat(collector.text()).doesNotContain("No route");
            collector.page().context().setOffline(true);
            collector.fill("Bounmy", "120").page().keyboard().press("Enter");
            collector.page().locator("#unsaved").waitFor();
            collector.page().context().setOffline(false);
            collector.sees("1 of 4 read", "20 kWh used").check("reading-grid");
            assertThat(collector.page().locator("#unsaved").isVisible()).isFalse();
        }
    }

    @Test
    void withoutScriptsTheGoodRowsAreSavedAndAStaleOneUndoesNothing() {
        office.read(village, bounmy, "2025-01-30", "110");
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE);
                BrowserContext plain = clerk.page()
                        .context()
                        .browser()
                        .newContext(new Browser.NewContextOptions()
                                .setJavaScriptEnabled(false)
                                .setStorageState(clerk.page().context().storageState()))) {
            Page page = plain.newPage();
            page.navigate(clerk.open("readings?period=2025-01").page().url());
            office.read(village, bounmy, "2025-01-31", "120");
            page.getByLabel("Chanh Keo").fill("abc");
            page.getByLabel("Dao Vong").fill("320");
            page.getByText("Save the readings").click();
            page.getByText("One reading was not saved").waitFor();
            assertThat(page.getByLabel("Chanh Keo").inputValue()).isEqualTo("abc");
            assertThat(standing("MA3")).containsExactly("320", "300");

            page.getByLabel("Chanh Keo").fill("99999");
            page.getByText("Save the readings").click();
            page.getByText("3 of 4 read").waitFor();
            assertThat(standing("MA1")).containsExactly("120", "110", "100");
        }
    }

    @Test
    void aClerkCorrectsTheReadingThatHoldsABillUp() {
        office.read(village, bounmy, "2025-01-31", "12");
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.DESKTOP)) {
            clerk.menu("Meters").check("meters").press("MA1").sees("Below the last reading");
            clerk.fill("Right reading", "1200000").fill("Reason", "A digit was left out");
            clerk.press("Save the correction").sees("5 digits");
            clerk.fill("Right reading", "120").press("Save the correction");
            clerk.sees("20 kWh used", "Withdrawn by clerk", "A digit was left out");

            clerk.press("Record a reading").fill("Read on", "2025-02-27").fill("Reading", "150");
            clerk.press("Save").sees("counts for February 2025. 30 kWh used");
            clerk.press("Correct the reading of 27 Feb 2025").check("meter");
            clerk.fill("Reason", "Next door").press("Withdraw it").sees("The reading is withdrawn");
        }
        assertThat(standing("MA1")).containsExactly("120", "100");
    }

    @Test
    void aTechnicianSwapsTestsRemovesAndFitsAMeter() {
        try (Visitor technician = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            technician.open("customers/A1").press("Swap the meter");
            technician.fill("Date", "2025-01-20").fill("Final reading", "130");
            technician.fill("Meter number", "MA2").fill("Digits", "5").fill("Starting reading", "0");
            technician.press("Swap the meter").sees("Remove it there first").check("meter-swap");
            technician.fill("Meter number", "07/B").press("Swap the meter");
            technician.sees("The old meter: 30 kWh used").check("meter-panel");

            technician.press("07/B").press("Record a test");
            technician.fill("The trusted meter", "4").fill("This meter", "4.1").press("Save");
            technician.sees("2.5%", "Counts too much").press("Correct the details");
            technician.fill("Multiplier", "2").fill("Reason", "Nameplate").press("Save");
            technician.sees("The details are corrected").check("meter");

            technician.press("Remove the meter").fill("Final reading", "7").press("Remove the meter");
            technician.sees("14 kWh used", "No meter is fitted").press("Fit a meter");
            technician.fill("Meter number", "T2").press("Multiplier, time of day");
            technician.fill("Day", "1").fill("Night", "2").press("Fit a meter").sees("Day, Night");

            technician.open("customers/MILL").press("Swap the meter").sees("Final reading (Peak)");
            assertThat(technician.field("Multiplier").isVisible()).isTrue();
            assertThat(technician.field("Multiplier").inputValue()).isEqualTo("10");
        }
    }

    private List<String> standing(String meter) {
        return village.call(() -> files.of(meter)).readings().stream()
                .filter(reading -> reading.withdrawn() == null)
                .map(reading -> reading.reading().toPlainString())
                .toList();
    }
}
