package org.tailrace.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import org.tailrace.testing.Printout;
import org.tailrace.testing.Visitor;

/** The demo's two applications, as its technician reviews them. It changes the demo, so it needs a copy of its own. */
final class ReviewJourney {
    private ReviewJourney() {}

    static void walk(Visitor technician) {
        technician
                .menu("Network")
                .sees("north is up")
                .check("demo-network")
                .press("Reviews of new loads")
                .press("Vilay Khamsouk")
                .press("Work it out")
                .sees("Accepted: connect at pole R1", "is still spare", "is the best at pole R1")
                .check("demo-review-household");

        technician
                .menu("Network")
                .press("Reviews of new loads")
                .press("Xiong Hill Mill")
                .fill("Motor (kW)", "5.5")
                .choose("How the motor starts", "Star-delta starter")
                .choose("Runs from", "08:00")
                .choose("Until", "16:00")
                .press("Work it out")
                .sees("Refused: the voltage would be outside the limits", "Re-wire", "That is enough")
                .check("demo-review-refused");
        assertThat(Printout.of("demo-review", technician.download("Print it"))
                        .picture()
                        .text())
                .contains("Xiong Hill Mill", "Refused: the voltage", "Re-wire");

        technician
                .press("This has been done")
                .sees("Accepted: connect at pole U16, phase ABC")
                .check("demo-review-accepted")
                .press("Xiong Hill Mill")
                .sees("A later review has taken its place");
        technician
                .menu("Network")
                .press("Where energy goes missing")
                .sees("Look below Market transformer")
                .check("demo-balance");
    }
}
