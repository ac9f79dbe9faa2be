package org.tailrace.billing.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import com.microsoft.playwright.Route;
import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.billing.BillingTest;
import org.tailrace.billing.run.NewRun;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Visitor;

@QuarkusTest
class BillingPagesTest extends BillingTest {
    @Test
    void aClerkReviewsIssuesCorrectsAndCloses() {
        office.read(village, first, "2025-01-31", "800");

        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.press("Bill January 2025")
                    .sees("1 of 2 meters are read")
                    .press("Make draft bills")
                    .sees("1 account is held", "Meter MA2 has no reading", "Unusually high", "will carry no QR code")
                    .check("month-review");
            clerk.press("A1")
                    .sees("Above 50 kWh", "235.80")
                    .check("draft-bill")
                    .press("Back to the month"); // 10.80 + 750 × 0.30
            clerk.press("Issue 1 bill")
                    .sees("1 bill is issued")
                    .press("See the bills")
                    .check("bill-list");
            // The PDF is downloaded, as on a phone, so the page stays to say how far it has come.
            clerk.page().route("**/billing/2025-01/pdf*", pdf -> {
                pdf.fulfill(new Route.FulfillOptions()
                        .setResponse(pdf.fetch())
                        .setHeaders(Map.of("Content-Disposition", "attachment")));
            });
            clerk.open("billing?period=2025-01").page().waitForDownload(() -> clerk.press("Print the bills"));
            clerk.sees("2 of 2 accounts");
            assertThat(village.api()
                            .get("bill-runs/2025-01/printing")
                            .jsonPath()
                            .getInt("done"))
                    .isZero();
            village.api().get("bill-runs/2025-01/pdf").then().statusCode(200);
            assertThat(village.api()
                            .get("bill-runs/2025-01/printing")
                            .jsonPath()
                            .getInt("done"))
                    .isEqualTo(2);
            clerk.open("bills/1")
                    .press("Give a credit note")
                    .fill("Amount", "300")
                    .fill("Reason", "Storm")
                    .press("Give a credit note")
                    .sees("At most 235.80")
                    .check("credit-note");
            assertThat(clerk.field("Reason").inputValue()).isEqualTo("Storm");
            clerk.open("bills/1")
                    .press("Cancel this bill")
                    .fill("Reason", "Misread")
                    .press("Cancel this bill")
                    .sees("Cancelled by clerk")
                    .check("bill-cancelled");
            clerk.press("Undo the cancellation")
                    .fill("Reason", "It was right")
                    .press("Undo the cancellation")
                    .sees("stands again");
            clerk.open("customers/A1/credit-note")
                    .fill("Amount", "5")
                    .fill("Reason", "Storm")
                    .press("Give a credit note")
                    .sees("Use and bills");
            clerk.open("credit-notes").sees("Storm").open("credit-notes/1");
            assertThat(Printout.of("credit-note", clerk.download("Print"))
                            .picture()
                            .text())
                    .contains("Credit note 1", "5.00");
            clerk.open("customers/A1/close?transfer=yes")
                    .fill("Last day", "2025-02-14")
                    .fill("Last reading", "805")
                    .fill("Name", "Ms Noy")
                    .check("transfer")
                    .press("Transfer to a new occupant")
                    .sees("Final bill 2", "balance of 231.80"); // 235.80 − 5.00 + 0.50 + 0.50
        }
    }

    @Test
    void aManagerIsWarnedBeforeIssuingBillsThatAreOverdueOrHaveNoCode() {
        office.read(village, first, "2025-01-31", "10");
        village.run(() -> runs.run(NewRun.drafting(period("2025-01"))));
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.open("billing")
                    .sees("The usual day to pay, 20 Feb 2025, has passed")
                    .check("month-warnings")
                    .press("Give the address, or do without")
                    .press("Save")
                    .sees("Saved");
            assertThat(manager.open("billing").text()).contains("Issue 1 bill").doesNotContain("QR code");
        }
    }

    @Test
    void aManagerTurnsEstimatesOn() {
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.open("billing")
                    .check("month-start")
                    .press("Billing settings")
                    .tick("Estimate when")
                    .fill("Days to pay", "91")
                    .press("Save")
                    .sees("at most 90")
                    .fill("Days to pay", "14")
                    .press("Save")
                    .sees("saved");
        }

        assertThat(village.api().get("settings/billing").jsonPath().getMap(""))
                .containsEntry("estimates", true)
                .containsEntry("dueDays", 14);
    }
}
