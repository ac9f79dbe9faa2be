package org.tailrace.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.testing.Refusals.assertRefused;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.collections.chasing.ChaseLetters;
import org.tailrace.collections.chasing.ChaseStep;
import org.tailrace.collections.chasing.LetterBatch;
import org.tailrace.collections.chasing.NewLetters;
import org.tailrace.customers.Customer;
import org.tailrace.customers.changes.HouseholdLanguages;
import org.tailrace.customers.changes.LanguageChange;
import org.tailrace.messaging.gateway.NewGateway;
import org.tailrace.platform.pages.Choice;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.testing.BooksFixture;
import org.tailrace.testing.Village;

@QuarkusTest
class SmsWordingTest extends SmsCase {
    @Inject
    SmsTemplates templates;

    @Inject
    SmsChoices choices;

    @Inject
    ChaseLetters letters;

    @Inject
    HouseholdLanguages languages;

    private Village village;
    private Customer first;
    private String scheme;

    @BeforeEach
    void makeAVillage() {
        village = village();
        scheme = village.scheme().name();
        first = withPhone(village, "A1", "020 5555 0001", "M1");
        village.call(() -> gateways.put(NewGateway.practice()));
    }

    @Test
    void aHouseholdHearsOfItsBillItsPaymentAndItsArrears() {
        billJanuary(village, first, office.household(village, "NOPHONE"));
        books.pay(village, "A1", "4.80", "2025-02-03");
        LetterBatch reminders = village.on("2025-04-01")
                .call(() -> letters.issue(new NewLetters(null, ChaseStep.REMINDER, null, null, null, null)))
                .result();
        List<Sms> written = outbox(village);
        assertThat(written)
                .extracting(Sms::status)
                .containsOnly(SmsStatus.PRACTICE)
                .hasSize(3);
        assertThat(written.get(0).text())
                .startsWith(scheme + ": your bill for January 2025 is 19.80 USD, account A1. Please pay 19.80 USD by ");
        assertThat(written.get(1).text())
                .isEqualTo(scheme + ": we received 4.80 USD for account A1, receipt 1. You still owe 15.00 USD.");
        assertThat(written.get(2).text())
                .isEqualTo(scheme + ": account A1 is overdue by 15.00 USD. Please pay by "
                        + reminders.payBy().getDayOfMonth() + " Apr 2025.");
    }

    @Test
    void aPlannedPowerCutIsAnnouncedAndSoIsItsCallingOff() {
        BooksFixture.post(
                        village,
                        "outages",
                        "'start': '2098-01-05T08:00+07:00', 'end': '2098-01-05T12:00+07:00', 'planned': true, 'description': 'Tree cutting'")
                .statusCode(201);
        village.api().post("outages/1/notice").then().statusCode(200);
        BooksFixture.post(village, "outages/1/withdrawal", "'reason': 'Rain'");
        assertThat(outbox(village))
                .extracting(Sms::text)
                .containsExactly(
                        scheme + ": the power will be off from 5 Jan 2098, 08:00 to 5 Jan 2098, 12:00. Tree cutting",
                        scheme + ": the power cut planned for 5 Jan 2098, 08:00 will not take place.");
    }

    @Test
    void aSchemesOwnWordingIsUsedForThatLanguageOnly() {
        withPhone(village, "A2", "020 5555 0002", "M2");
        village.call(() -> languages.change("A2", new LanguageChange("sw")));
        SmsTemplate own = village.call(
                () -> templates.reword("receipt", "sw", new SmsTemplates.Wording("Asante {name}, risiti {receipt}.")));
        assertThat(own.sample()).isEqualTo(new SmsTemplate.Sample("Asante Amina Vongsa, risiti 1234.", 33, 1, false));
        books.pay(village, "A2", "1.00", "2025-02-03");
        books.pay(village, "A1", "1.00", "2025-02-03");
        assertThat(outbox(village).get(0).text()).isEqualTo("Asante Household A2, risiti 1.");
        assertThat(outbox(village).get(1).text()).contains("we received");
        assertThat(village.call(() -> templates.reword("receipt", "sw", new SmsTemplates.Wording(null)))
                        .own())
                .isFalse();
    }

    @Test
    void aWordingThatWouldGarbleATextIsRefused() {
        assertRefused("messaging.template.unknownField", () -> reword("bill", "Pay {amout}"));
        assertRefused("messaging.template.strayBrace", () -> reword("bill", "Pay {amount"));
        assertRefused("messaging.template.tokenFirst", () -> reword("token", "Thank you"));
        // 44 letters and the token's 24 end one past the 67 of a first part.
        assertRefused("messaging.template.tokenFirst", () -> reword("token", "ກ".repeat(44) + "{token} {meter}"));
        assertThat(reword("token", "ກ".repeat(43) + "{token} {meter}").sample().parts())
                .isEqualTo(2);
    }

    @Test
    void everyUsualWordingPassesTheChecksThatASchemesOwnMust() {
        for (Choice language : village.call(templates::languages)) {
            for (SmsTemplate template : village.call(() -> templates.all(language.value()))) {
                assertThat(village.call(() -> templates.tryOut(
                                        template.path(), language.value(), new SmsTemplates.Wording(null)))
                                .parts())
                        .as(template.text())
                        .isBetween(1, 3);
            }
        }
    }

    @Test
    void aHouseholdThatOptsOutGetsOnlyWhatItAskedFor() {
        withPhone(village, "B", "020 5555 0002", STS);
        village.call(() -> setups.put(STS, NewSetup.sts(VENDING_KEY, "123457", 2014)));
        village.as(CLERK).call(() -> choices.choose("A1", new SmsChoices.Wish(SmsChoice.NOTHING)));
        village.as(CLERK).call(() -> choices.choose("B", new SmsChoices.Wish(SmsChoice.TOKENS_ONLY)));
        billJanuary(village, first);
        books.pay(village, "B", "1.00", "2025-02-03");
        sell(village, STS, "5.00");
        assertRefused(
                "messaging.announce.nobody",
                () -> village.call(
                        () -> texts.announce(new SmsMessages.Announcement(UUID.randomUUID(), "Meeting", null, null))));
        assertThat(outbox(village)).extracting(Sms::account, Sms::topic).containsExactly(tuple("B", SmsTopic.TOKEN));
    }

    @Test
    void aTopicThatIsTurnedOffIsNotWritten() {
        village.call(() -> templates.send(new SmsTemplates.Sending(List.of(SmsTopic.BILL))));
        books.pay(village, "A1", "1.00", "2025-02-03");
        billJanuary(village, first);
        assertThat(outbox(village)).extracting(Sms::topic).containsExactly(SmsTopic.BILL);
    }

    private SmsTemplate reword(String topic, String text) {
        return village.call(() -> templates.reword(topic, "", new SmsTemplates.Wording(text)));
    }
}
