package org.tailrace.messaging;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tailrace.customers.Customer;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;

/** Writes a topic's texts to the households that want them. */
@Singleton
class SmsWriter {
    /**
     * What one household is to be told.
     *
     * @param values for the template's fields, but for the scheme, name and account
     * @param before sent first, each as a text of its own
     */
    record News(String cause, Map<String, Object> values, List<Text> before) {
        static News of(String cause, Map<String, Object> values) {
            return new News(cause, values, List.of());
        }
    }

    private final SmsTemplates templates;
    private final SmsChoices choices;
    private final SmsWords words;
    private final Outbox outbox;
    private final Caller caller;

    SmsWriter(SmsTemplates templates, SmsChoices choices, SmsWords words, Outbox outbox, Caller caller) {
        this.templates = templates;
        this.choices = choices;
        this.words = words;
        this.outbox = outbox;
        this.caller = caller;
    }

    void write(
            Gateway gateway,
            SmsTopic topic,
            List<Customer> customers,
            Instant expiresAt,
            Function<Customer, News> news) {
        queue(gateway, topic, choices.willing(customers, topic), expiresAt, news);
    }

    /** A token paid for from afar reaches its buyer in no other way, so the lack of a phone must show as a failure. */
    void writeRemoteToken(Gateway gateway, Customer buyer, Instant expiresAt, Function<Customer, News> news) {
        queue(gateway, SmsTopic.TOKEN, choices.wanting(List.of(buyer), SmsTopic.TOKEN), expiresAt, news);
    }

    private void queue(
            Gateway gateway, SmsTopic topic, List<Customer> willing, Instant expiresAt, Function<Customer, News> news) {
        if (willing.isEmpty() || !templates.isOn(topic)) {
            return;
        }
        Map<String, String> wordings = new HashMap<>();
        List<NewSms> texts = new ArrayList<>();
        for (Customer customer : willing) {
            String language = words.languageOf(customer);
            News told = news.apply(customer);
            Map<String, Object> values = new HashMap<>(told.values());
            values.putAll(
                    Map.of("scheme", caller.scheme().name(), "name", customer.name(), "account", customer.account()));
            String template = wordings.computeIfAbsent(language, tag -> templates.text(topic, tag));
            Stream.concat(
                            told.before().stream().map(text -> words.show(text, language)),
                            Stream.of(words.fill(template, values, language)))
                    .forEach(text -> texts.add(new NewSms(
                            topic, told.cause(), customer, requireNonNullElse(customer.phone(), ""), text, expiresAt)));
        }
        outbox.add(gateway, texts);
    }
}
