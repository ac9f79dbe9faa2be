package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.TurbineType;
import org.tailrace.funds.assets.FixedAssets;
import org.tailrace.funds.assets.NewAsset;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.equipment.EquipmentKind;
import org.tailrace.maintenance.equipment.Item;
import org.tailrace.maintenance.equipment.ItemDetails;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.WorkDone;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.testing.KeyHolder;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class EquipmentTest extends ServerTest {
    private static final String NETWORK =
            "{'source': {'node': 'plant', 'volts': 400}, 'lines': [{'from': 'plant', 'to': 'P/1', 'lengthM': 100, 'conductor': 'ABC 25'}]}";

    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    Office office;

    @Inject
    Equipment equipment;

    @Inject
    FixedAssets assets;

    @Inject
    Plans plans;

    @Inject
    Plants plants;

    @Inject
    WorkDone done;

    @Inject
    Stores stores;

    @Inject
    KeyHolder keys;

    private Village village;

    @BeforeEach
    void aNewScheme() {
        village = villages.create().on("2025-01-10");
    }

    @Test
    void thePlantsItemsFollowItsDescriptionAndKeepTheirNotes() {
        village.run(() -> equipment.change(
                "generator",
                new ItemDetails(
                        null, "Generator", EquipmentKind.MACHINE, null, null, "G-77", null, null, null, false)));

        putPlant(50, 25);
        putPlant(50, 30);

        JsonPath generator = village.api().get("equipment/generator").jsonPath();
        assertThat(generator.getString("shared.facts[0]")).contains("30 k").doesNotContain("25");
        assertThat(generator.getString("details.serial")).isEqualTo("G-77");
        assertThat(village.call(equipment::all)).extracting(Item::tag).containsOnlyOnce("generator", "penstock");
    }

    @Test
    void describingThePlantAddsThePlansForItsKindAndItsFrequency() {
        putPlant(60, 25);

        List<Plan> all = village.call(plans::all);
        assertThat(all)
                .extracting(Plan::name)
                .contains("Care of the Pelton or Turgo turbine")
                .doesNotContain("Care of the crossflow turbine", "Service of the diesel set");
        assertThat(all.stream().flatMap(plan -> plan.items().stream()).filter(item -> "Hz".equals(item.unit())))
                .singleElement()
                .satisfies(frequency -> assertThat(List.of(frequency.min(), frequency.max()))
                        .containsExactly(new BigDecimal("59"), new BigDecimal("62")));
    }

    @Test
    void aSecondUnitIsCheckedInTheSameRoundsOnce() {
        putPlant(50, 20, 20);
        putPlant(50, 20, 21);

        assertThat(village.call(plans::all).stream()
                        .flatMap(plan -> plan.items().stream())
                        .filter(item -> item.wording().equals("Turbine bearing temperature")))
                .extracting(PlanItem::place)
                .containsExactly("Turbine", "Turbine of Unit 2");
    }

    @Test
    void polesSpansAndMetersAreInTheRegisterWithoutBeingEntered() {
        office.blockTariff(village);
        office.household(village, "A1");
        village.api().body(NETWORK.replace('\'', '"')).put("network").then().statusCode(200);

        assertThat(village.call(equipment::all)).extracting(Item::name).contains("Pole P/1", "Meter MA1");
        village.api()
                .urlEncodingEnabled(false)
                .get("equipment/pole-P%2F1/history")
                .then()
                .statusCode(200);
        village.api().get("equipment/pole-P9").then().statusCode(404);
    }

    @Test
    void aFixedAssetIsListedOnceAndItsMoneyIsTheAccountants() {
        asset("Pelton set", "turbine");
        asset("Office laptop", null);
        assertThat(village.call(equipment::all))
                .extracting(Item::name)
                .contains("Office laptop")
                .doesNotContain("Pelton set");
        long grease = workshop.part(village, "Grease", 0, 0);
        workshop.price(village, workshop.deliver(village, grease, "10"), "30.00", Purchase.OPENING);
        long order = workshop.order(village, "Repack the bearing", Priority.LOW);
        village.run(() -> done.issuePart(order, Workshop.moving(grease, "2")));
        village.run(() ->
                stores.issue(new NewStockMovement(UUID.randomUUID(), grease, BigDecimal.ONE, null, "turbine", null)));

        JsonPath costs = village.api().get("equipment/turbine/costs").jsonPath();
        assertThat(List.of(costs.getString("total"), costs.getString("asset.cost")))
                .containsExactly("9.00", "4321.00");
        String key = keys.keyOf(TECHNICIAN, village);
        KeyHolder.with(key, village).get("equipment/turbine/costs").then().statusCode(403);
        assertThat(KeyHolder.with(key, village).get("equipment").asString())
                .contains("Office laptop")
                .doesNotContain("4321");
    }

    @Test
    void aLabelNamesItsItem() {
        Printout labels = Printout.of(
                        "equipment-labels",
                        village.api()
                                .queryParam("address", "https://192.168.1.5:8443")
                                .get("equipment/labels")
                                .asByteArray())
                .picture();

        assertThat(labels.text()).contains("Weir and intake intake Nam Sai Hydro");
        village.api()
                .queryParam("address", "the office")
                .get("equipment/labels")
                .then()
                .statusCode(422);
    }

    private void asset(String name, String tag) {
        village.run(() -> assets.add(new NewAsset(
                UUID.randomUUID(), name, tag, new BigDecimal("4321"), null, "gift", 20, false, null, null)));
    }

    private void putPlant(int hertz, int... unitsKw) {
        village.run(() -> plants.put(new PlantData(
                500.0,
                420.0,
                null,
                hertz,
                Governor.ELECTRONIC,
                null,
                null,
                null,
                List.of(new PlantData.Pipe(PipeMaterial.STEEL, 200.0, 0.2, null, null, null, null)),
                List.of(),
                IntStream.range(0, unitsKw.length)
                        .mapToObj(i -> new GeneratingUnit(
                                "Unit " + (i + 1),
                                TurbineType.PELTON,
                                1,
                                0.05,
                                80.0,
                                List.of(),
                                null,
                                null,
                                null,
                                null,
                                (double) unitsKw[i],
                                null,
                                90.0,
                                null,
                                400))
                        .toList(),
                null,
                null)));
    }
}
