package org.tailrace.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class StudyPagesTest extends ServerTest {
    @Inject
    StudyFixture fixture;

    @Test
    void aManagerWalksThePathOnAPhoneAndTheCommitteeReadsWhatWasAdopted() {
        Village village = fixture.billed(villages.create());
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.open("/s/" + village.code())
                    .press("no longer covers its costs")
                    .check("study-list")
                    .press("Start a study")
                    .sees("costs 18.90 USD a month", "The books, January 2025 to March 2025")
                    .fill("Administration", "lots")
                    .press("Save and go on")
                    .sees("lots")
                    .fill("Administration", "2")
                    .press("Save and work out")
                    .sees("costs 21.00 USD a month", "Typed in")
                    .check("study-running")
                    .press("Save and go on")
                    .sees("2 customers use 840 kWh a year")
                    .fill("Growth in sales", "0")
                    .fill("Share of bills", "100")
                    .check("study-sales")
                    .press("Save and go on");

            manager.press("Quick estimate")
                    .fill("Size of the plant", "1")
                    .press("Save")
                    .sees("580.80 USD in all") // 440 × 1.1 × 1.2
                    .press("Add a line")
                    .fill("Group", "Plant")
                    .fill("Item", "Spares")
                    .press("Or a percentage")
                    .fill("Percentage", "5")
                    .fill("Of these groups", "Plant")
                    .press("Save")
                    .sees("percentage of itself")
                    .check("study-line")
                    .fill("Group", "Spares")
                    .press("Save")
                    .sees("607.20 USD in all")
                    .press("Spares")
                    .press("Remove this line")
                    .sees("580.80 USD in all")
                    .check("study-construction")
                    .press("Quantities from size")
                    .press("Back to the study")
                    .press("Put the plant in the asset register")
                    .fill("Finished on", "2024-06-01")
                    .press("Save")
                    .sees("2 assets were added")
                    .press("Save and go on");

            // 21.00 and 240 / 120 for the overhaul, over 70 kWh.
            manager.tick("Level 1")
                    .fill("Cost of the next overhaul", "240")
                    .press("Save and work out")
                    .sees("You must charge 0.3286 USD", "Put 2.00 USD a month")
                    .check("study-price")
                    .press("Save and go on")
                    .tick("A fixed charge, and one price")
                    .fill("Fixed charge a month", "1")
                    .press("Save and work out")
                    .sees("these prices bring 69.00 USD", "0.30")
                    .press("Show who pays most extra")
                    .sees("Household B (B)")
                    .check("study-tariff")
                    .press("Save and go on")
                    .sees("The money lasts")
                    .press("Show the working")
                    .check("study-outlook")
                    .press("Save and go on")
                    .fill("Prices start on", "2025-04-01")
                    .check("study-adoption")
                    .press("Ask for adoption")
                    .sees("can no longer change");
            assertThat(Printout.of("tariff-study", manager.download("Print the paper"))
                            .picture()
                            .text())
                    .contains("Tariff study 1", "0.3286", "Discount rate");
        }
        StudyFixture.send(village, "POST", "bill-runs", "{\"period\": \"2025-04\", \"issue\": true}", 200);
        try (Visitor committee = Visitor.as(COMMITTEE, village, Visitor.DESKTOP)) {
            committee
                    .open("bills/8")
                    .press("tariff study 1")
                    .sees("You must charge 0.3286")
                    .check("study-adopted")
                    .open("tariffs/DOM")
                    .press("tariff study 1")
                    .press("Twenty years ahead")
                    .press("Show the working")
                    .sees("Net present value", "Yearly rise in costs")
                    .check("study-outlook");
        }
    }
}
