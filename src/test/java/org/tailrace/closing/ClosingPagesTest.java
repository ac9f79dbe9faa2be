package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class ClosingPagesTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Test
    void anAccountantClosesAQuarterAndAnAuditorChecksItsFingerprintOnAPhone() {
        Village village = villages.withFourEyes();
        books.billTwoMonths(village);
        books.pay(village, "A1", "19.80", "2025-01-31");
        String fingerprint;
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.DESKTOP)) {
            accountant
                    .press("Close January 2025")
                    .sees("2 bills are issued", "has not been counted", "Put by 1.98")
                    .check("closing-checklist");
            accountant
                    .press("Close January 2025")
                    .press("Go on to February 2025")
                    .press("Close February 2025");
            accountant
                    .open("billing?period=2025-03")
                    .press("Go to the checklist")
                    .sees("The bills for March 2025 have not been made");
            accountant.press("Close March 2025").sees("March 2025 is closed.");
            fingerprint = accountant.page().locator(".fingerprint").innerText();
            accountant
                    .press("Reopen this month")
                    .fill("Reason", "A voucher was found")
                    .press("Ask to reopen")
                    .sees("waiting for approval");
            accountant
                    .menu("Close the month")
                    .sees(fingerprint, "Close April 2025")
                    .check("closing-list");
        }
        try (Visitor auditor = Visitor.as(AUDITOR, village, Visitor.PHONE)) {
            auditor.open("closing/2025-03").check("closing-closed");
            auditor.menu("Check the books")
                    .fill("Fingerprint", "ABCD")
                    .press("Check now")
                    .sees("This has 4");
            auditor.fill("Fingerprint", fingerprint.toLowerCase(Locale.ROOT)).press("Check now");
            auditor.sees("The books agree.", "This is the fingerprint of March 2025")
                    .check("closing-verify");
        }
    }
}
