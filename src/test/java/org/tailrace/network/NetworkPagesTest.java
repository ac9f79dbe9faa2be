package org.tailrace.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;
import org.tailrace.testing.Visitor;

@QuarkusTest
class NetworkPagesTest extends ServerTest {
    @Inject
    Villages villages;

    @Test
    void aTechnicianEntersALineOnAPhoneAndTheOfficeMustAnswerItsReview() {
        Village village = villages.create();
        Lines.connect(village, "A1 P2 A 3000");
        Lines.send(
                village,
                "POST",
                "applications",
                "'account': 'N1', 'details': {'name': 'Noy'}, 'terms': {'tariff': 'FLAT'}");
        Lines.send(village, "POST", "customers/N1/contract", "'date': '2025-01-10'");

        try (Visitor technician = Visitor.as(TECHNICIAN, village, Visitor.PHONE)) {
            technician
                    .menu("Network")
                    .sees("No network has been entered")
                    .press("Enter it by hand")
                    .fill("Name of the place", "Powerhouse")
                    .press("Save")
                    .sees("Account A1 is on pole \"P2\", which no line reaches")
                    .press("Poles, spans")
                    .press("Add: Span")
                    .fill("To pole", "P1")
                    .fill("Length", "250,5")
                    .choose("Conductor", "ABC 12")
                    .check("network-span")
                    .press("Save")
                    .sees("Powerhouse–P1 is saved")
                    .press("Add: Span")
                    .fill("To pole", "P2")
                    .fill("Length", "300")
                    .press("Save")
                    .press("Add: Span")
                    .fill("To pole", "Powerhouse")
                    .fill("Length", "40")
                    .press("Save")
                    .sees("The network has a loop")
                    .open("network")
                    .sees("1 customer gets too little voltage", "Not to scale")
                    .check("network-schematic")
                    .open("customers/N1")
                    .press("Technical review")
                    .choose("Pole or node", "P2")
                    .choose("Phase", "Phase A")
                    .fill("Other load", "0.5")
                    .press("Work it out")
                    .sees("Refused: the voltage", "Holder of A1")
                    .check("network-review-phone")
                    .open("network/measurements")
                    .fill("Measured", "201")
                    .press("Save")
                    .sees("The measurement is recorded")
                    .open("network/balance")
                    .fill("Reading at the end", "40")
                    .press("Record the reading")
                    .sees("No start reading")
                    .open("network/remedies")
                    .press("This has been done")
                    .sees("Every customer is within the limits");
            for (String path : List.of(
                    "voltages",
                    "loading",
                    "faults",
                    "profile",
                    "left-out",
                    "reviews",
                    "rules",
                    "geojson",
                    "report",
                    "part?kind=pole&name=P1",
                    "part?kind=conductor&name=ABC%2025")) {
                assertThat(status(technician, village, "network/" + path))
                        .as(path)
                        .isEqualTo(200);
            }
            for (PartKind kind : PartKind.values()) {
                assertThat(status(technician, village, "network/parts?kind=" + kind.word()))
                        .isEqualTo(200);
                assertThat(status(technician, village, "network/part?kind=" + kind.word()))
                        .isEqualTo(200);
            }
            technician
                    .open("customers/A1/place")
                    .choose("Phase", "B")
                    .press("Save")
                    .sees("Fed from pole P2, phase B")
                    .open("network/parts")
                    .press("P1–P2")
                    .press("Taken down")
                    .press("Remove P1–P2")
                    .sees("P1–P2 is removed");
        }
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.open("customers/N1/connect")
                    .sees("The technical review is against this")
                    .fill("Reason for connecting", "The wire is changed next week");
            clerk.page().locator("main form button").click();
            clerk.sees("Connected against this verdict", "The wire is changed next week");
        }
    }

    private static int status(Visitor visitor, Village village, String path) {
        return visitor.page().request().get("/s/" + village.code() + "/" + path).status();
    }
}
