package org.tailrace.prepayment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.tailrace.testing.Printout;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class PrepaymentPagesTest extends PrepaidTest {
    @Test
    void aClerkSellsATokenAndTypesItIntoThePracticeMeter() {
        Village village = withTariff(villages.create("USD", "2025-01", false, null));
        customer(village, "A", STS, "0.50");
        put(village, STS, sts()).statusCode(200);
        try (Visitor clerk = Visitor.as(CLERK, village, Visitor.PHONE)) {
            clerk.menu("Cash desk").fill("Who", STS).press("Find");
            clerk.fill("Amount", "1").press("Sell a token").sees("too small");
            clerk.fill("Amount", "4").sees("Buys 16.8 kWh").check("token-sell"); // 0.50 owed; 2.00 + 6.8 × 0.22
            clerk.press("Sell a token").sees("16.8 kWh for Household A").check("token-sold");
            String token = clerk.page().locator(".token").innerText();
            Printout receipt =
                    Printout.of("token-receipt", clerk.download("Print")).picture();
            assertThat(receipt.text()).contains(token, "Toward what is owed");

            clerk.press("Try it on the practice meter");
            token.replace(" ", "")
                    .chars()
                    .forEach(digit -> clerk.page()
                            .locator("[data-key='" + (char) digit + "']")
                            .click());
            clerk.press("Enter").sees("Accepted", "16.8 kWh").check("token-practice");
            clerk.fill("Token", token).press("Enter").sees("already used");
            clerk.press("Prepaid meter")
                    .press("What is this token?")
                    .fill("Token", token)
                    .press("Look it up")
                    .sees("was issued here", "It adds credit: 16.8 kWh")
                    .check("token-check");
            clerk.open("desk/A")
                    .press("Take a payment without a token")
                    .fill("Amount", "1")
                    .press("Take payment")
                    .sees("Receipt 2");
        }
    }

    @Test
    void aManagerSetsMetersUpAndLooksAfterThem() throws IOException {
        Village village = withTariff(villages.create());
        customer(village, "A", STS, "0");
        customer(village, "B", "P1", "0");
        try (Visitor manager = Visitor.as(MANAGER, village, Visitor.DESKTOP)) {
            manager.menu("Prepayment").sees("No meter is prepaid yet");
            manager.open("meters/" + STS + "/prepayment/setup")
                    .choose("Kind of token", "sts")
                    .sees("Vending key");
            manager.fill("Vending key", VENDING_KEY)
                    .fill("Supply group", "12345")
                    .choose("Base year", "1993")
                    .press("Save")
                    .sees("six digits")
                    .check("prepaid-setup");
            assertThat(manager.page().content()).doesNotContain(VENDING_KEY);
            manager.fill("Vending key", VENDING_KEY)
                    .fill("Supply group", "123457")
                    .press("Save")
                    .sees("Nothing can be sold");
            manager.press("Free and management tokens")
                    .press("Key change")
                    .choose("Base year", "2014")
                    .fill("Reason", "Rollover")
                    .check("prepaid-key-change");
            manager.press("Ask for it").sees("Type all 4 tokens");
            assertThat(Printout.of("token-slip", manager.download("Print"))
                            .picture()
                            .text())
                    .contains(manager.page().locator(".token").last().innerText());
            manager.press(STS)
                    .sees("nobody has confirmed")
                    .check("prepaid-meter")
                    .press("The meter took them");
            manager.press("Free and management tokens")
                    .press("Free credit")
                    .fill("kWh", "5")
                    .fill("Reason", "Funeral")
                    .press("Ask for it")
                    .sees("5 kWh for Household A");
            manager.open("customers/A").sees("prepaid since", "Free credit").check("prepaid-customer");

            Path sheet = Files.writeString(
                    Path.of("target", "device-sheet.csv"),
                    "Serial Number,Key,Hardware Model\nP1," + PAYGO_KEY + ",K1\n");
            manager.menu("Prepayment")
                    .press("Import a maker")
                    .field("The maker")
                    .setInputFiles(sheet);
            manager.press("Import")
                    .sees("1 meter was imported", "units not set")
                    .check("prepaid-settings");
            manager.fill("Units to a kWh", "10").press("Save the model").sees("10 units to a kWh");
            manager.menu("Prepayment")
                    .check("prepaid-list")
                    .press("P1")
                    .press("The meter refuses")
                    .fill("The count that", "40")
                    .press("Compare the counts")
                    .sees("now 40");
            manager.press("Go back to bills")
                    .fill("kWh that the meter", "7")
                    .press("Bill from now on")
                    .sees("read and billed");
            manager.press("Was credit left").sees("as money on their account");
            manager.menu("Prepayment").press("Tokens issued").sees("Funeral").check("prepaid-tokens");
            manager.menu("Prepayment").press("Meters to check").sees("No prepaid customer");
        }
    }
}
