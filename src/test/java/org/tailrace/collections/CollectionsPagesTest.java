package org.tailrace.collections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.chasing.ChaseLetters;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.NewLetters;
import org.tailrace.customers.Customer;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class CollectionsPagesTest extends DebtorsFixture {
    @Inject
    ChaseLetters letters;

    @Test
    void aCollectorTakesAPaymentOnAPhoneAndADoubleClickPostsOnce() {
        Village village = villages.create("UGX", "2025-01", false, "500");
        Customer noy = customer(village, "A1", "Noy Phommachanh", "River", "020 5555 0101", null);
        customer(village, "A2", "Noy ສີສຸວັນນະວົງ", "River", null, null);
        giveRoutesToCollector(village);
        bill(village, noy, "2025-01-31", "2025-02-15", "23730");

        try (Visitor collector = Visitor.as(COLLECTOR, village, Visitor.PHONE)) {
            collector
                    .menu("Cash desk")
                    .fill("Who is paying", "noy")
                    .sees("Phommachanh", "A2")
                    .check("desk-search");
            collector.press("Phommachanh").sees("23,730 UGX").check("desk-pay");
            assertThat(collector.field("Amount paid").inputValue()).isEqualTo("23500");
            collector.fill("Amount paid", " ").press("Take payment").sees("Not done");
            collector.fill("Amount paid", "23.5").press("Take payment").sees("Amounts in UGX have no decimals");
            collector.fill("Amount paid", "23,500");
            // The first click's request, which the second click overtakes.
            collector
                    .page()
                    .evaluate(
                            "() => fetch('', {method: 'POST', body: new URLSearchParams(new FormData(document.querySelector('.pay')))})");
            collector
                    .press("Take payment")
                    .sees("paid 23,500 UGX", "Receipt 1", "Left to pay: 230")
                    .check("desk-paid");
            assertThat(Printout.of("desk-receipt", collector.download("58 mm")).text())
                    .contains("Paid 23,500 UGX");
            collector.menu("Receipts").sees("Total of 1 receipt").check("receipts");
        }
        assertThat(balance(village, noy)).isEqualTo("230");
    }

    @Test
    void aClerkWorksTheDeskByKeyboardAndReversesAMistake() {
        Village village = villages.create();
        Customer noy = customer(village, "A1", "Noy Phommachanh", "River", null, null);
        bill(village, noy, "2025-01-31", "2025-02-15", "4.00");
        pay(village, office.household(village, "A2"), "9");

        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.DESKTOP)) {
            clerk.menu("Cash desk");
            type(clerk, "Who is paying", "ma1");
            clerk.sees("4.00 USD").page().waitForLoadState();
            clerk.check("desk-pay");
            type(clerk, "Amount paid", "40");
            clerk.sees("40 is far more than is owed")
                    .check("desk-too-much")
                    .tick("The amount is right")
                    .press("Take payment");
            clerk.sees("paid 40.00 USD", "Credit left: 36.00");
            clerk.press("Receipt 2")
                    .press("Is this receipt wrong?")
                    .fill("Reason", "Typed 40 for 4")
                    .press("Reverse the receipt");
            clerk.sees("has been reversed", "Typed 40 for 4").check("receipt");
            clerk.menu("Receipts")
                    .sees("Total of 1 receipt", "Reversed, not counted")
                    .press("Show day")
                    .check("receipts");
            assertThat(new String(clerk.download("Save as CSV"), UTF_8)).contains("Noy Phommachanh", ",,40.00");
            clerk.open("customers/A2").sees("Receipt 1").press("Take payment").sees("already paid 9.00 USD today");
        }
        assertThat(balance(village, noy)).isEqualTo("4.00");
    }

    private static void type(Visitor visitor, String label, String keys) {
        com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(visitor.field(label))
                .isFocused();
        visitor.page().keyboard().type(keys);
        visitor.page().keyboard().press("Enter");
    }

    @Test
    void aManagerChasesDebtsFromTheHomePage() {
        Village village = villages.create();
        LocalDate today = LocalDate.now(village.scheme().timeZone());
        Customer noy = customer(village, "A1", "Noy Phommachanh", "River", "020 5555 0101", null);
        bill(village, noy, "2025-01-31", "2025-02-15", "24.00");
        village.on(today.minusDays(30).toString())
                .call(() -> letters.issue(new NewLetters(null, ChaseStep.REMINDER, null, null, null, null)));
        village.on(today.minusDays(15).toString())
                .call(() -> letters.issue(new NewLetters(null, ChaseStep.NOTICE, null, null, null, null)));
        bill(village, customer(village, "A2", "Amina Okello", "Hill", null, null), "2025-01-31", "2025-02-15", "30.00");
        bill(village, customer(village, "A3", "Sita Sharma", "Hill", null, null), "2025-01-31", "2025-02-15", "7.25");

        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.press("Send 2 reminders")
                    .press("Leave somebody out")
                    .tick("A2")
                    .check("chasing-reminders");
            manager.fill("Day the letters", "2025-01-01").press("Issue").sees("This must be a day from");
            manager.fill("Day the letters", today.toString()).press("Issue").sees("The letter is ready", "Sita Sharma");
            assertThat(Printout.of("reminder", manager.download("Print the letters"))
                            .text())
                    .contains("7.25 USD")
                    .doesNotContain("Amina");
            manager.press("Sita Sharma")
                    .press("not delivered")
                    .fill("Reason", "Away")
                    .press("Withdraw")
                    .sees("Withdrawn");

            manager.menu("Reminders and notices")
                    .check("chasing")
                    .press("Disconnection list")
                    .check("chasing-disconnections");
            manager.press("Record disconnection")
                    .sees("24.00 USD overdue")
                    .press("Record disconnection")
                    .sees("recorded as disconnected");

            manager.open("customers/A1");
            manager.page().locator("main details").evaluateAll("folds => folds.forEach(fold => fold.open = true)");
            manager.press("Agree a payment plan")
                    .fill("Number of instalments", "4")
                    .press("Save the plan");
            manager.sees("Being kept", "6.00").check("payment-plan");
            manager.press("A1")
                    .sees("Payment plan: Being kept", "The next instalment is 6.00", "Due now: Reconnection")
                    .check("account-payments");
            manager.menu("Payment plans").sees("Noy Phommachanh");
            manager.menu("Home").press("Reconnect 1 customer").sees("Noy Phommachanh");
            manager.menu("Arrears").sees("61.25").check("arrears"); // 24 + 30 + 7.25
            manager.menu("Reminders and notices")
                    .press("Change these rules")
                    .fill("Least amount", "10")
                    .press("Save");
            manager.sees("A debt of 10.00 or more");
        }
    }
}
