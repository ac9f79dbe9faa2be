package org.tailrace.accounting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;

import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Office;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Visitor;

@QuarkusTest
class AccountingPagesTest extends BooksTest {
    @Inject
    Office office;

    @Test
    void anAccountantRecordsTheMonthsPaymentsOnAPhone() {
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.PHONE)) {
            byte[] photo = accountant.page().screenshot();
            accountant.menu("Money in and out").press("Record an expense");
            accountant
                    .fill("Paid to", "Vang Hardware")
                    .fill("Amount", "45,50")
                    .choose("What for", "Operation and maintenance");
            accountant.field("Proof").setInputFiles(new FilePayload("bill.jpg", "image/jpeg", "words".getBytes(UTF_8)));
            accountant.press("Save the voucher").sees("not a photo").check("expense-form");
            assertThat(balance("1000")).isEqualTo("500.00");

            accountant.field("Proof").setInputFiles(new FilePayload("bill.jpg", "image/jpeg", photo));
            accountant
                    .press("Save the voucher")
                    .sees("Voucher 1 is saved", "45.50 USD")
                    .check("voucher");
            assertThat(accountant.page().locator(".attachment img").count()).isEqualTo(1);
            assertThat(Printout.of("voucher", accountant.download("Print the voucher"))
                            .picture()
                            .text())
                    .contains("Paid to Vang Hardware", "Paid from Office cash box");
            accountant
                    .press("Journal entry")
                    .sees("5200 Operation and maintenance")
                    .check("journal-entry");
            accountant
                    .press("Open its voucher")
                    .press("This is wrong")
                    .fill("Reason", "Twice")
                    .press("Reverse it")
                    .sees("Reversed by");

            accountant
                    .open("income/new")
                    .fill("Received from", "School")
                    .fill("Amount", "10")
                    .press("Save the voucher");
            accountant
                    .open("transfers/new")
                    .choose("Put into", "Bank")
                    .fill("Amount", "100")
                    .press("Save the voucher");
            accountant
                    .open("suppliers")
                    .press("Record a supplier")
                    .fill("Supplier", "Lao Cable")
                    .fill("Amount", "300");
            accountant.choose("What for", "Operation and maintenance").press("Save the voucher");
            accountant.fill("Amount", "120").press("Save the payment").sees("Their bill on voucher 4");
            accountant.open("suppliers").sees("owes 180.00 USD");

            accountant
                    .open("staff")
                    .press("Add a member")
                    .fill("Name", "Kham")
                    .fill("Monthly pay", "90")
                    .press("Save");
            accountant
                    .check("staff")
                    .press("Save their pay")
                    .sees("One person is paid")
                    .press("Kham");
            assertThat(accountant.field("Monthly pay").inputValue()).isEqualTo("90.00");
            accountant
                    .open("vouchers")
                    .sees("Office cash box (USD)200.00")
                    .check("vouchers"); // 500 + 10 - 100 - 120 - 90
        }
    }

    @Test
    void aCollectorsCashIsCountedShortAndRepaid() {
        collect("100");
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.press("Count and take over")
                    .press("Take it over")
                    .fill("20.00", "4")
                    .fill("5.00", "3");
            manager.sees("Counted 95.00 so far: 5.00 short.")
                    .press("Save the count")
                    .sees("5.00 is missing")
                    .check("cash-count-form");
            manager.fill("Why it differs", "Wrong change")
                    .press("Save the count")
                    .sees("5.00 short")
                    .check("cash-count");
            assertThat(Printout.of("cash-count", manager.download("Print the slip"))
                            .picture()
                            .text())
                    .contains("20.00 4 80.00", "5.00 short, put in the name of collector");
            manager.menu("Cash-up")
                    .check("cash")
                    .press("Record a repayment")
                    .fill("Amount", "5")
                    .press("Save the voucher");
            manager.sees("Shortage repaid")
                    .open("cash/notes")
                    .fill("Their values", "100, 50 1")
                    .press("Save");
            manager.press("Count the box")
                    .fill("100.00", "6")
                    .sees("That is right.")
                    .press("Save the count")
                    .sees("The cash is right.");
        }
    }

    @Test
    void anAccountantSetsUpTheBooksAndChecksTheBank() {
        village.api()
                .contentType("text/csv")
                .body(BankTest.STATEMENT)
                .post("imports/bank-statement")
                .then()
                .statusCode(200);
        post("transfers", "'date': '2025-01-02', 'from': '1000', 'to': '1100', 'amount': 200", 201);
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.DESKTOP)) {
            accountant
                    .press("Explain 5 lines")
                    .check("bank")
                    .press("Cash deposit")
                    .check("bank-line");
            accountant.tick("200.00 on").press("Match them").press("Interest").press("Make its voucher");
            post(
                    "expenses",
                    "'date': '2025-01-27', 'category': 'other', 'payee': 'Mill', 'amount': 80, 'paidFrom': '1100'",
                    201);
            accountant
                    .open("bank")
                    .sees("has since been entered")
                    .check("bank-ready")
                    .press("Match it")
                    .sees("One more line")
                    .press("All lines")
                    .sees("Ledger fee");

            accountant.menu("Accounts and journal").press("Add an account").fill("Name", "Canal");
            accountant
                    .choose("A kind of", "Operation and maintenance")
                    .press("Save")
                    .sees("5200-01")
                    .check("chart");
            accountant.press("Canal").fill("Name", "Canal repairs").press("Save");
            accountant
                    .press("Financial year")
                    .choose("The year starts in", "July")
                    .press("Save")
                    .sees("runs from July");
            accountant
                    .press("Opening balances")
                    .fill("Mobile money", "35")
                    .check("opening")
                    .press("Save")
                    .sees("Done.");
            assertThat(balance("1150")).isEqualTo("35.00");

            accountant.open("journal").press("Make an entry by hand").fill("Why this entry", "Wrong account");
            accountant.choose("Account", "Canal repairs").fill("Debit", "10");
            accountant.page().locator("[name='lines[1].account']").selectOption("Other expenses");
            accountant.page().locator("[name='lines[1].credit']").fill("9");
            accountant.press("Save").sees("differ by 1.00").check("journal-form");
            accountant
                    .fill("Debit", "9")
                    .press("Save")
                    .press("This is wrong")
                    .fill("Reason", "No")
                    .press("Reverse it");
            accountant.sees("Reverses").open("journal?manual=true").sees("Reversal of entry", "2 rows");
        }
    }

    @Test
    void aReceiptIsFollowedFromTheJournalAndAStatementGoesToTheAccountChosen() {
        office.blockTariff(village);
        village.as(COMMITTEE).call(() -> approvals.approve(1));
        office.household(village, "A1");
        post("payments", "'account': 'A1', 'amount': 5, 'date': '2025-01-20', 'method': 'cash'", 201);
        try (Visitor accountant = Visitor.as(ACCOUNTANT, village, Visitor.DESKTOP)) {
            accountant.open("journal/2").sees("Household A1").press("Open its voucher");
            assertThat(accountant.page().url()).endsWith("/receipts/1");

            accountant.open("bank?account=1110").press("Bring in a statement");
            accountant
                    .page()
                    .locator("[type=file]")
                    .setInputFiles(new FilePayload("bank.csv", "text/csv", BankTest.STATEMENT.getBytes(UTF_8)));
            accountant.press("Check").sees("go to “Reserve bank account”").press("Import");
        }
        assertThat(get("bank/1110/lines").getList("items")).hasSize(5);
    }

    @Test
    void aCollectorIsToldToHandOverTheirCash() {
        collect("100");
        try (Visitor collector = Visitor.as(COLLECTOR, village, Visitor.PHONE)) {
            collector.press("Hand over the 100.00").sees("Cash held by collector");
            assertThat(collector.text()).doesNotContain("Office cash box", "Take it over");
        }
    }
}
