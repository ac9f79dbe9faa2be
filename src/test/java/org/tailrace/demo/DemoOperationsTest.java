package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.plant.log.LogFigures;
import org.tailrace.reports.check.EnergyFigures;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class DemoOperationsTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Inject
    LogFigures figures;

    @Inject
    EnergyFigures energy;

    @Test
    void twoYearsOfHoursAddUpToTheSalesAndBelievableLosses() {
        Village village = demo.village().as(ACCOUNTANT);
        Period first = village.scheme().booksStart();
        Period last = village.scheme().calendar().periodOf(first.first().plusMonths(DemoVillage.MONTHS - 2));
        Map<Period, BigDecimal> sold = village.call(() -> energy.sold(new MonthRange(first, last)));

        assertThat(village.<List<LogFigures.LogMonth>>call(() -> figures.months(first, last)))
                .hasSize(23)
                .allSatisfy(month -> {
                    assertThat(month.hoursLogged()).isEqualTo(month.period().days() * 24);
                    assertThat(requireNonNull(sold.get(month.period())).doubleValue()
                                    / requireNonNull(month.hydroKwh()).doubleValue())
                            .isBetween(0.78, 0.87);
                });
        assertThat(village.api().get("generation").jsonPath().getList("items.fromLog"))
                .containsOnly(true);
    }

    @Test
    void theVisitorFindsAWarningAnOutageToAnnounceAndAMeterToCorrect() {
        Village village = demo.village();
        try (Visitor visitor = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            visitor.sees("Give notice of the outage")
                    .press("Correct the bills of Phomma Rice Mill")
                    .sees("Ask for a credit")
                    .check("demo-complaint");
            visitor.open("plant-log")
                    .press("Day before")
                    .sees("this head and flow should give")
                    .check("demo-plant-log");
            visitor.open("plant-log/trends?span=year")
                    .check("demo-trends")
                    .open("plant-log/months")
                    .check("demo-log-months");
            visitor.open("reports/reliability?from="
                            + village.scheme().booksStart().name())
                    .sees("Lightning or wind", "Planned outages")
                    .check("demo-reliability");
            visitor.open("reports/operations");
            assertThat(Printout.of("demo-operations", visitor.download("Print"))
                            .picture()
                            .text())
                    .contains("Reliability by cause");
        }
    }
}
