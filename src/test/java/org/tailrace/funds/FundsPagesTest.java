package org.tailrace.funds;

import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.testing.BooksFixture.close;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class FundsPagesTest extends ServerTest {
    @Inject
    BooksFixture books;

    @Test
    void aManagerRecordsAGrantALoanAnAssetAndABudget() {
        Village village = villages.create();
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.menu("Funds and budget")
                    .press("Grants")
                    .sees("No grants yet")
                    .press("Record a grant");
            manager.fill("Given by", "River Fund")
                    .fill("Amount", "5,000")
                    .fill("Date", "2024-01-05")
                    .press("Save")
                    .sees("before the books start");
            manager.fill("Date", "2025-01-05").press("Save").sees("The grant of 5,000.00 is recorded", "River Fund");
            manager.press("5 Jan 2025").press("Entered by mistake?").check("funds-movement");

            manager.open("funds/loans")
                    .press("Record a loan")
                    .fill("Lender", "Village Bank")
                    .fill("Amount", "1000");
            manager.fill("Received on", "2025-01-10")
                    .fill("Interest a year", "12")
                    .fill("Number of instalments", "3");
            manager.fill("First instalment", "2025-02-10")
                    .check("funds-loan-form")
                    .press("Save")
                    .sees("340.02", "due since 10 Feb 2025");
            manager.press("Record a repayment")
                    .fill("Amount paid", "340.02")
                    .fill("Date", "2025-02-10")
                    .press("Save");
            manager.sees("330.02 off the loan, and 10.00 interest").check("funds-loan");
            manager.open("").sees("Pay 680.05 to Village Bank");

            manager.open("funds/assets")
                    .press("Add an asset")
                    .fill("Asset", "Turbine")
                    .fill("Cost", "24000")
                    .fill("Bought or built", "2019-12-10");
            manager.choose("Paid from", "opening")
                    .fill("Service life", "20")
                    .tick("Depreciate it")
                    .press("Save")
                    .sees("18,000.00");
            manager.press("Change").fill("Tag", "T-1").press("Save").sees("T-1", "Yes");
            manager.press("Sold, scrapped or lost")
                    .sees("Its book value is 18,000.00")
                    .open("funds/assets")
                    .check("funds-assets");

            manager.open("funds/budget/2025")
                    .fill("Electricity sales", "12000")
                    .fill("Salaries", "many")
                    .press("Save")
                    .sees("is not a number");
            manager.fill("Salaries", "3600").press("Save").sees("8,400.00").check("funds-budget");
            manager.press("By month").fill("January 2025", "1500").press("Save").sees("8,900.00");
            manager.open("funds").sees("669.98").check("funds-home");
        }
    }

    @Test
    void onAPhoneTheReserveIsPaidInAndADebtIsWrittenOffAndRecovered() {
        Village village = villages.create();
        books.billTwoMonths(village);
        books.pay(village, "A1", "19.80", "2025-02-05");
        close(village, "2025-01");
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.press("Pay 1.98 into the overhaul reserve")
                    .press("Change the rule")
                    .fill("Target", "10")
                    .fill("Needed by", "2025-12-31");
            manager.press("Save")
                    .sees("1.98 of the reserve is only on paper", "19% of the target")
                    .check("funds-reserve");
            manager.press("Pay into the reserve account").press("Save").sees("1.98 is recorded");
            manager.press("Move money out")
                    .sees("needs approval")
                    .open("funds/reserve")
                    .press("Spend from the reserve");
            manager.fill("What it is for", "Grease")
                    .fill("Paid to", "Shop")
                    .fill("Amount", "1")
                    .press("Ask for approval")
                    .sees("Grease");

            manager.open("funds/write-offs/new?account=A2")
                    .sees("Household A2 owes 10.05")
                    .fill("Reason", "Moved away")
                    .press("Ask for approval");
            manager.open("customers/A2").press("10.05 written off").check("funds-write-off");
            manager.fill("Amount they are paying", "4")
                    .press("Take the payment")
                    .sees("counted as recovered", "Receipt 2");
            manager.open("funds/deposits")
                    .sees("No deposits are held")
                    .open("funds/budget")
                    .check("funds-budget");
        }
    }
}
