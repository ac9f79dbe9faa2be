package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.equalTo;
import static org.tailrace.plant.PlantApi.get;
import static org.tailrace.plant.PlantApi.post;
import static org.tailrace.plant.PlantApi.send;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tailrace.customers.Customer;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.LoadExample;
import org.tailrace.plant.demand.PlannedLoad;
import org.tailrace.plant.demand.VillageDemand;
import org.tailrace.platform.text.Messages;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Office;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.SystemPrograms;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class DemandsTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    BooksFixture books;

    @Inject
    Office office;

    @Inject
    Demands demands;

    @Inject
    Messages messages;

    @Test
    void billedKwhBecomeAnEveningPeakInTheHeaviestMonth() {
        Village village = villages.create();
        books.billTwoMonths(village);
        JsonPath demand = get(village, "plant/demand");
        JsonPath customers = get(village, "plant/demand/customers");

        // January's 117.5 kWh in 31 days; a ninth of a day's kWh falls in the peak hour; 10% is lost.
        assertThat(demand.getInt("heaviestMonth")).isEqualTo(1);
        assertThat(demand.getInt("peakHour")).isEqualTo(19);
        assertThat(demand.getDouble("peakKw")).isCloseTo(117.5 / 31 / 9 / 0.9, within(1e-5));
        // A1 used 90 of the two months' 137.5 kWh.
        double kw = 117.5 / 31 / 9 * 90 / 137.5;
        assertThat(customers.getDouble("items[0].kwAtPeak")).isCloseTo(kw, within(1e-5));
        assertThat(customers.getDouble("items[0].kvarAtPeak")).isCloseTo(kw * 0.4843, within(1e-4));
    }

    @Test
    void aMissedVisitDoesNotDoubleTheNextMonthAndANewcomerCountsLikeTheOthers() {
        Village village = villages.create();
        office.blockTariff(village);
        Customer family = office.household(village, "A1");
        office.household(village, "A2");
        for (String[] month : new String[][] {{"2025-01-31", "31"}, {"2025-03-31", "90"}}) {
            office.read(village, family, month[0], month[1]);
        }
        for (String period : List.of("2025-01", "2025-02", "2025-03")) {
            post(village, "bill-runs", "{'period': '" + period + "', 'issue': true}");
        }

        assertThat(get(village, "plant/demand/customers").getList("items.basis"))
                .containsExactly("metered", "like_others");
        assertThat(village.call(demands::current).months())
                .allSatisfy(month -> assertThat(month.usual().kw().sum()).isCloseTo(2 / 0.9, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource({
        "LOW_INCOME,151,535,4.9,3.4,1.44",
        "MIDDLE_INCOME,861,1245,61.9,17.4,3.56",
        "HIGH_INCOME,2181,2565,86.9,22.9,3.79"
    })
    void aHundredHouseholdsComeToTheManualsFigures(
            LoadExample example,
            double wh,
            double whWithFilaments,
            double connectedKw,
            double peakKw,
            double diversity) {
        PlannedLoad homes = villages.create().call(() -> example.of(100, messages));
        List<PlannedLoad.Appliance> filaments = new ArrayList<>(homes.appliances());
        filaments.set(0, new PlannedLoad.Appliance("Lamp", 60.0, 2, 4.0, 18, 22));

        assertThat(homes.usual().kw().sum() * 10).isCloseTo(wh, within(1e-6));
        assertThat(new PlannedLoad(null, "Old lamps", 100, null, filaments)
                                .usual()
                                .kw()
                                .sum()
                        * 10)
                .isCloseTo(whWithFilaments, within(1e-6));
        assertThat(homes.connectedKw()).isCloseTo(connectedKw, within(1e-9));
        assertThat(homes.busy().kw().peak()).isCloseTo(peakKw, within(1e-9));
        assertThat(homes.diversity()).isCloseTo(diversity, within(0.005));
    }

    @Test
    void aSingleMillDrawsItsFullPowerAndIsStoredOnce() {
        Village village = villages.create();
        String mill = "{'id': '" + UUID.randomUUID()
                + "', 'name': 'Mill', 'count': 1, 'appliances': [{'name': 'Motor', 'watts': 7500, 'hoursADay': 2, 'fromHour': 8, 'toHour': 16}]}";

        post(village, "plant/planned-loads", mill)
                .statusCode(201)
                .body("peakKw", equalTo(7.5f), "dailyKwh", equalTo(15f));
        post(village, "plant/planned-loads", mill).statusCode(200).body("number", equalTo(1));
        PlantApi.put(village, "plant/planned-loads/1", mill.replace("'toHour': 16", "'toHour': 9"))
                .statusCode(422)
                .body("errors[0].field", equalTo("appliances[0].hoursADay"));
        village.api().delete("plant/planned-loads/1").then().statusCode(204);
        assertThat(get(village, "plant/planned-loads").getList("items")).isEmpty();
    }

    @Test
    void theCustomersAreScaledToElEspinosMeasuredCurve() throws IOException {
        List<String> lines = Files.readAllLines(SystemPrograms.sharedFile("data/village/el_espino_hourly_load.csv"));
        Village village = villages.create();
        books.billTwoMonths(village);

        send(village, "measured-load", String.join("\n", lines)).statusCode(200).body("imported", equalTo(13_872));
        JsonPath summary = get(village, "plant/demand");
        VillageDemand demand = village.call(demands::current);

        assertThat(summary.getDouble("measured.meanKw")).isCloseTo(9.72, within(0.005));
        assertThat(summary.getDouble("measured.highestKw")).isCloseTo(22.70, within(0.005));
        assertThat(demand.months().get(2).usual().kw().at(20))
                .isCloseTo(kwOf(lines, "2017-03-..T20:00").getAverage(), within(1e-9));
        assertThat(demand.months().get(2).busy().kw().peak())
                .isCloseTo(kwOf(lines, "2017-03-.*").getMax(), within(1e-9));
        for (int hour : new int[] {3, 12, 20}) {
            assertThat(demand.customers().stream()
                            .mapToDouble(customer -> customer.kw(hour))
                            .sum())
                    .isCloseTo(0.9 * demand.heaviest().busy().kw().at(hour), within(1e-9));
        }

        village.api().delete("plant/demand/measured").then().statusCode(204);
        assertThat(get(village, "plant/demand").getBoolean("followsMeasured")).isFalse();
    }

    private static DoubleSummaryStatistics kwOf(List<String> lines, String hours) {
        return lines.stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].matches(hours))
                .mapToDouble(cells -> Double.parseDouble(cells[1]))
                .summaryStatistics();
    }
}
