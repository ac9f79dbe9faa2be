package org.tailrace.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.PageClient;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;
import org.tailrace.testing.Visitor;

@QuarkusTest
class PlantPagesTest extends ServerTest {
    @Inject
    Villages villages;

    @Test
    void aTechnicianEntersThePlantAndItsRiverAndLearnsThatAHamletDoesNotFit() {
        Village village = villages.create();
        PlantApi.send(village, "measured-load", PlantApi.dayWithAPeakOf(20)).statusCode(200);
        try (Visitor technician = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            technician
                    .menu("Plant and river")
                    .press("Enter the plant's data")
                    .fill("Water level at the intake", "130")
                    .fill("Water level below", "100")
                    .fill("Flow that must stay", "0,02")
                    .choose("Material", "Steel")
                    .fill("Pipe length", "120")
                    .fill("Inside diameter", "0.1")
                    .fill("Name", "Unit 1")
                    .choose("Kind of turbine", "Cross-flow")
                    .fill("Design flow", "0.15")
                    .fill("Turbine's best", "75")
                    .fill("Generator rating (kW)", "30")
                    .fill("Generator efficiency", "90")
                    .check("plant-form")
                    .press("Save")
                    .sees("Penstock section 1: no head is left here")
                    .fill("Inside diameter", "0.3")
                    .press("Save")
                    .sees("27.3 kW", "2.461")
                    .fill("Try a river flow", "0.14")
                    .press("Work out")
                    .sees("22.6 kW")
                    .check("plant-design")
                    .fill("Try a river flow", "much")
                    .press("Work out")
                    .sees("much", "At full flow");

            technician
                    .open("plant/river")
                    .press("Import daily flows at the intake")
                    .upload("File", "river.csv", PlantApi.riverWithADryApril().getBytes(StandardCharsets.UTF_8))
                    .press("Check")
                    .sees("litres a second")
                    .press("Import");
            technician
                    .open("plant/river")
                    .sees("365 days have a flow", "0.14 m³/s")
                    .check("plant-river")
                    .press("Gauge readings")
                    .fill("Height of the water", "0.2")
                    .press("Save")
                    .sees("is saved");
            technician
                    .open("plant/river/settings")
                    .fill("Width of the measuring weir", "1")
                    .press("Save")
                    .press("Each day's flow")
                    .sees("0.1580")
                    .check("plant-river-days");

            technician
                    .open("plant/demand")
                    .press("Homes with a TV")
                    .fill("How many homes", "100")
                    .check("plant-planned")
                    .press("Save")
                    .sees("likely peak of 17.4 kW", "3.56")
                    .check("plant-demand");
            technician
                    .open("plant")
                    .sees("Yes, in every month", "2.6 kW to spare")
                    .press("Count the planned loads")
                    .sees("No. In April at 18:00", "A backup diesel of 16.8 kW")
                    .check("plant-check");
            assertThat(Printout.of("plant-short", technician.download("Print")).text())
                    .contains("16.8 kW short", "Penstock section 1 2.461");
        }
    }

    @Test
    void aTickedRowIsRemovedAndAFaultStaysWithItsOwnRow() {
        Village village = villages.create();
        PageClient client = PageClient.loggedIn(village.user(TECHNICIAN), Village.PASSWORD);
        String path = "/s/" + village.code() + "/plant/planned-loads/new";
        Map<String, String> fields =
                new HashMap<>(Map.of("name", "Shops", "count", "10", "appliances[0].remove", "true"));
        for (String row : List.of("appliances[0].", "appliances[1].")) {
            fields.putAll(Map.of(
                    row + "name",
                    "Lamp",
                    row + "watts",
                    "10",
                    row + "hoursADay",
                    "5",
                    row + "fromHour",
                    "18",
                    row + "toHour",
                    "22"));
        }

        assertThat(client.post(path, fields).asString()).contains("id=\"f-appliances[1].hoursADay-error\"");
        fields.put("appliances[1].hoursADay", "4");
        assertThat(client.post(path, fields).statusCode()).isEqualTo(303);
        assertThat(PlantApi.get(village, "plant/planned-loads").getList("items[0].load.appliances"))
                .hasSize(1);
    }
}
