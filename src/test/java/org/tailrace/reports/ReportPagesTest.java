package org.tailrace.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.COMMITTEE;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Printout;
import org.tailrace.testing.SmallDemo;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class ReportPagesTest extends ReportsCase {
    @Inject
    SmallDemo demo;

    @Test
    void anAccountantClosesAQuarterAndAnAuditorSignsItsPack() {
        Village village = january();
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.DESKTOP)) {
            accountant
                    .menu("Energy generated")
                    .choose("Month", "February 2025")
                    .fill("kWh generated", "lots")
                    .press("Save")
                    .sees("lots");
            accountant
                    .fill("kWh generated", "6,100")
                    .press("Save")
                    .sees("Recorded 6,100 kWh generated in February 2025");
            accountant.open("closing/2025-01").press("Close January 2025");
            accountant.press("Go on to February 2025").press("Close February 2025");
            accountant.press("Go on to March 2025").press("Close March 2025").sees("March 2025 is closed.");
            accountant.menu("Reports").check("reports-list").press("Income statement");
            accountant
                    .choose("From", "March 2025")
                    .choose("To", "January 2025")
                    .press("Show")
                    .sees("comes before the first");
            accountant
                    .choose("From", "January 2025")
                    .choose("To", "March 2025")
                    .press("Show")
                    .sees("125.63")
                    .check("reports-income");
            accountant
                    .press("200.00")
                    .sees("Operation and maintenance", "At the start")
                    .press("200.00")
                    .sees("Somchai");
            accountant.menu("Audit").sees("Only an auditor");
        }
        try (Visitor auditor = Visitor.as(AUDITOR, village, Visitor.PHONE)) {
            auditor.press("Audit the books of January 2025 to March 2025")
                    .press("Read it on screen")
                    .sees("checks of the books agree");
            auditor.check("reports-pack").press("Findings and signing");
            auditor.choose("Your conclusion", "The books are in order, except for the findings.")
                    .press("Sign for")
                    .sees("First record what you found");
            auditor.fill("What was found", "The cash was never counted.")
                    .choose("How serious", "To be mended")
                    .press("Save the finding");
            auditor.choose("Your conclusion", "The books are in order, except for the findings.")
                    .press("Sign for");
            auditor.sees("The pack for January 2025 to March 2025 is signed and stored.")
                    .check("reports-audit");
            assertThat(Printout.of("pack-quarter", auditor.download("Signed pack for"))
                            .picture()
                            .page(1))
                    .contains("Signed by the auditor", "To be mended The cash was never counted.");
        }
    }

    @Test
    void theCommitteeGoesFromItsHomePageToTheFigures() {
        try (Visitor member = Visitor.as(COMMITTEE, demo.village(), Visitor.DESKTOP)) {
            member.sees("Bills collected", "Energy lost", "Money held", "Overhaul reserve", "Approvals waiting")
                    .check("reports-home");
            member.press("Bills collected").sees("By route", "By collector").check("reports-collection");
            member.open("reports/monthly-check").sees("Cost per kWh sold").check("reports-check-sheet");
            member.open("reports/cash-book?year="
                    + demo.village().scheme().booksStart().first().plusYears(1).getYear());
            member.sees("Page 1 of").press("Next").sees("Page 2 of").check("reports-cash-book");
            member.open("overview").sees("Nam Sai Village Hydro").check("reports-overview");
            assertThat(Printout.of("notice-demo", member.open("reports/notice").download("Print"))
                            .picture()
                            .pages())
                    .isOne();
            assertThat(Printout.of("pack-demo", member.open("audit").download("Print the pack"))
                            .text())
                    .contains("checks of the books agree");
        }
    }
}
