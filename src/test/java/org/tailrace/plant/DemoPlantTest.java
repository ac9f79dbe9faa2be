package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.customers.Category;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;

@QuarkusTest
class DemoPlantTest extends ServerTest {
    @Inject
    SmallDemo demo;

    @Inject
    LoadChecks checks;

    @Inject
    Demands demands;

    @Test
    void theDemoHasRoomForAHouseholdAndASmallMillInTheDrySeason() {
        Village village = demo.village().as(TECHNICIAN);
        VillageDemand demand = village.call(demands::current);
        DayLoad both = demand.newcomer(Category.HOUSEHOLD).plus(DayLoad.running(7.5, 0.8, 8, 17));

        assertThat(demand.newcomer(Category.HOUSEHOLD).kw().peakHour()).isEqualTo(19);
        assertThat(village.call(() -> checks.withExtra(both)).orElseThrow().fits())
                .isTrue();
        assertThat(village.call(() -> checks.withExtra(DayLoad.running(30, 0.8, 8, 17)))
                        .orElseThrow()
                        .fits())
                .isFalse();
    }
}
