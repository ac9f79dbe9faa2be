package org.tailrace.customers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Visitor;

@QuarkusTest
class CustomerPagesTest extends CustomerCase {

    @Test
    void aClerkOnAPhoneTakesAnApplicantAllTheWayToAConnection() {
        flatTariffs();
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.sees("There are no customers yet").menu("Customers").press("New application");
            assertThat(clerk.field("Number of lamps").isVisible()).isFalse();
            clerk.fill("Name", "Khamla Vongsa")
                    .fill("Phone", "020 555 0101")
                    .choose("Tariff", "LAMP")
                    .press("Save the application");
            clerk.sees("charges by the lamp").check("customer-application");
            assertThat(clerk.field("Name").inputValue()).isEqualTo("Khamla Vongsa");
            clerk.fill("Number of lamps", "3").press("Save the application").sees("Account 0001", "Applied");

            clerk.menu("Home")
                    .press("1 application is waiting")
                    .check("customer-list")
                    .press("Khamla")
                    .press("Make the contract");
            clerk.fill("Service drop", "60")
                    .fill("House wiring", "40")
                    .fill("Number of monthly", "8")
                    .fill("Down payment", "20");
            clerk.fill("Deposit", "3").check("customer-contract").press("Save the contract");
            // 20 down and 3 deposit; the other 80 over eight bills.
            clerk.sees("Contract signed", "23.00", "10.00 on each bill")
                    .press("More actions")
                    .check("customer-account");
            assertThat(Printout.of("contract-lamps", clerk.download("Print the contract"))
                            .text())
                    .contains("LAMP, 3 lamps");
            clerk.open("customers/0001/contract/cancel").sees("becomes credit");
            clerk.open("customers/0001/decline").sees("Reason");

            created(
                    "payments",
                    "{'id': '%s', 'account': '0001', 'amount': '20', 'date': '2025-03-01', 'method': 'cash'}"
                            .formatted(UUID.randomUUID()));
            assertThat(clerk.open("customers/0001").page().locator(".recent a").getAttribute("href"))
                    .endsWith("/receipts/1");
            clerk.open("customers/0001/connect")
                    .sees("still owes 3.00")
                    .press("Connect")
                    .sees("The customer is connected.");
        }
    }

    @Test
    void aManagerLooksAfterAnAccount() {
        fillCashOf(village.as(MANAGER));
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.menu("Connection rules")
                    .fill("Reconnection fee", "2")
                    .press("Save")
                    .check("connection-rules");
            manager.menu("Home")
                    .press("add your first customer")
                    .fill("Name", "Bounmy")
                    .fill("Opening balance", "1.50");
            manager.fill("Deposit already paid", "10").check("customer-add").press("Add the customer");

            more(manager, "Change details")
                    .fill("Address", "By the temple")
                    .tick("Never disconnect")
                    .press("Save");
            manager.sees("By the temple", "Protected");
            more(manager, "Change tariff").tick("Lifeline").press("Save").sees("Lifeline");
            more(manager, "Disconnect").tick("Safety").press("Disconnect").sees("Disconnected");
            manager.press("Reconnect").press("Reconnect").sees("Reconnection fee");
            more(manager, "Add a charge")
                    .fill("What it is for", "New fuse")
                    .fill("Amount", "7")
                    .press("Add to the account");
            more(manager, "Cancel a charge")
                    .tick("New fuse")
                    .fill("Reason", "Wrong house")
                    .press("Cancel the charge");
            more(manager, "Ask for a deposit").fill("Deposit", "5").press("Add to the account");

            // 15 held, less 1.50 + 2 + 5 owed.
            more(manager, "Return the deposit").press("Return the deposit").sees("6.50 in credit");
            manager.press("Pay back in cash").sees("Cash refund 1");
            assertThat(Printout.of("refund-page", manager.download("Print the slip"))
                            .text())
                    .contains("6.50");
            manager.press("Bounmy").press("History").check("customer-account");
            manager.press("Whole history")
                    .sees("Paid back 6.50")
                    .press("Back to account")
                    .press("Whole statement");
            assertThat(new String(manager.check("customer-statement").download("Save as CSV"), UTF_8))
                    .contains("Cancelled: New fuse,,7.00");
        }
        assertThat(get("customers/0001").getString("balance")).isEqualTo("0.00");
    }

    @Test
    void aClerkLaysOutARouteForACollector() {
        List.of("A1", "A2", "A3").forEach(account -> office.household(village, account));
        String collector = village.user(COLLECTOR);
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.menu("Routes").press("Add a route").fill("Name", "Upper").press("Save");
            clerk.press("Change the name")
                    .choose("Collector", collector)
                    .press("Save")
                    .sees("Collector: " + collector);
            clerk.press("Put customers").tick("A1").tick("A2").tick("A3").press("Move to Upper");
            clerk.fill("Place of Household A3", "first").press("Save the order").sees("is not a number");
            clerk.fill("Place of Household A3", "1")
                    .press("Save the order")
                    .sees("Saved.")
                    .check("route");
        }
        assertThat(get("routes/1/walk").getList("items.account")).containsExactly("A3", "A1", "A2");
        try (Visitor walker = Visitor.as(COLLECTOR, village, Visitor.PHONE)) {
            walker.menu("Routes").press("Upper").press("Household A3").sees("Owes");
        }
    }

    private static Visitor more(Visitor visitor, String action) {
        return visitor.press("More actions").press(action);
    }
}
