package org.tailrace.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.MANAGER;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;
import org.tailrace.customers.Customer;
import org.tailrace.household.HouseholdLinks;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Village;
import org.tailrace.testing.Visitor;

@QuarkusTest
class SmsPagesTest extends SmsCase {
    @Inject
    HouseholdLinks links;

    @Inject
    SmsChoices choices;

    @Test
    void aHouseholdOptsOutOnItsOwnPageInItsOwnLanguage() {
        Village village = village();
        Customer customer = withPhone(village, "A1", "020 5555 0001", "M1");
        village.call(() -> gateways.put(NewGateway.practice()));
        String printed = "https://power.example.org";
        BooksFixture.put(village, "household-page", "'address': '" + printed + "'")
                .statusCode(200);
        // The printed address is made up, so only the path is asked for, of the test's own server.
        String path =
                villages.named(village.code()).call(() -> links.of("A1")).url().substring(printed.length());
        try (Visitor household = Visitor.anonymous(Visitor.PHONE)) {
            household
                    .open(path + "?language=sw")
                    .tick("Tokeni pekee")
                    .press("Hifadhi")
                    .sees("✓", "Hifadhi")
                    .check("sms-own-choice");
        }
        assertThat(village.call(() -> choices.of(customer))).isEqualTo(SmsChoice.TOKENS_ONLY);
    }

    @Test
    void aManagerSetsUpSmsRewordsATextAndWritesToEveryone() {
        Village village = village();
        Customer household = withPhone(village, "A1", "020 5555 0001", "M1");
        try (StandInGateway provider = new StandInGateway();
                Visitor manager = Visitor.as(MANAGER, village, Visitor.PHONE)) {
            manager.menu("SMS").sees("Nothing is sent until").check("sms-empty").press("Set up the gateway");
            manager.tick("Africa's Talking")
                    .fill("Address", provider.address())
                    .fill("Username", "village")
                    .press("Save");
            manager.sees("Give the password")
                    .check("sms-gateway")
                    .fill("Password", StandInGateway.KEY)
                    .press("Save");
            manager.fill("Phone", "12").press("Send").sees("is not a mobile number");
            manager.fill("Phone", "020 5555 0009")
                    .press("Send")
                    .sees("Waiting", "+8562055550009")
                    .check("sms-one");

            manager.open("sms/templates").sees("1 SMS").check("sms-templates").press("Reword");
            manager.fill("Text", "ຄ່າໄຟ {month} {amount} {request} {scheme}")
                    .sees("2 SMS", "holds only 70")
                    .check("sms-reword");
            manager.press("Save").sees("ຄ່າໄຟ");

            manager.open("sms/announce").fill("Text", "Meeting on Friday").press("Count the SMS");
            manager.sees("goes to one household, and takes 1 SMS")
                    .check("sms-announce")
                    .press("Send");
            provider.answerWithCode(405);
            village.run(sender::run);
            manager.open("sms").sees("2 texts are waiting", "run out of credit").check("sms-outbox");

            manager.open("customers/A1/sms")
                    .tick("No texts at all")
                    .press("Save")
                    .sees("has asked for: No texts at all");
            assertThat(outbox(village).get(1).account()).isEqualTo(household.account());
            assertThat(outbox(village).get(1).status()).isEqualTo(SmsStatus.CANCELLED);
            manager.open("sms/gateway");
            assertThat(manager.page().content()).doesNotContain(StandInGateway.KEY);
        }
    }
}
