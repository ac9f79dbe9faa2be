package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.customers.Category;
import org.tailrace.plant.check.ExtraLoadMargin;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.demand.CustomerLoad;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class DemoPlantTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Inject
    LoadChecks checks;

    @Inject
    Demands demands;

    @Inject
    PrepaidReports prepaid;

    @Inject
    Caller caller;

    @Test
    void theDemoHasRoomForAHouseholdAndASmallMillInTheDrySeason() {
        Village village = demo.village().as(TECHNICIAN);
        DayLoad both =
                village.call(demands::current).newcomer(Category.HOUSEHOLD).plus(DayLoad.running(7.5, 0.8, 8, 17));
        ExtraLoadMargin margin = village.call(() -> checks.withExtra(both)).orElseThrow();

        assertThat(margin.fits()).isTrue();
        assertThat(margin.month()).isBetween(3, 5);
        assertThat(village.call(() -> checks.withExtra(DayLoad.running(30, 0.8, 8, 17)))
                        .orElseThrow()
                        .fits())
                .isFalse();
        assertThat(village.call(checks::design).failed()).isZero();
    }

    @Test
    void prepaidPurchasesAndFlatRatesCountToo() {
        Village village = demo.village();
        Period month = village.call(() -> caller.calendar().previous(caller.thisPeriod()));
        Map<Long, BigDecimal> bought = village.call(() -> prepaid.kwhBought(month.first(), month.last()));
        Map<Long, Double> used = village.call(() -> demands.kwhIn(month));
        VillageDemand demand = village.call(demands::current);

        assertThat(bought)
                .isNotEmpty()
                .allSatisfy(
                        (customer, kwh) -> assertThat(used.get(customer)).isGreaterThanOrEqualTo(kwh.doubleValue()));
        assertThat(demand.customers())
                .filteredOn(load -> bought.containsKey(load.customer().id()))
                .isNotEmpty()
                .allMatch(load -> load.basis() == CustomerLoad.Basis.METERED && load.kw(19) > 0);
        // 12 lamps of 12 W, for 12 hours a night
        assertThat(demand.customers())
                .filteredOn(load -> load.basis() == CustomerLoad.Basis.FLAT_RATE)
                .singleElement()
                .satisfies(lights ->
                        assertThat(used.get(lights.customer().id())).isCloseTo(1.728 * month.days(), within(1e-6)));
    }

    @Test
    void theCommitteeReadsEveryPageAndThePrintout() {
        try (Visitor member = Visitor.as(Role.COMMITTEE, demo.village(), Visitor.DESKTOP)) {
            member.menu("Plant and river").sees("Yes, in every month").check("plant-demo-check");
            assertThat(Printout.of("plant-demo", member.download("Print")).text())
                    .contains("More households that fit", "Rating curve");
            member.open("plant/design").sees("Every check below is passed").check("plant-demo-design");
            member.open("plant/river").sees("Plant factor").check("plant-demo-river");
            member.open("plant/demand").sees("Hamlet across the river").check("plant-demo-demand");
            member.press("Each customer's load").sees("Phomma Rice Mill", "Lamps or rating");
        }
    }
}
