package org.tailrace.messaging;

import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.languages.Languages;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Words a text in a household's language. Call it from inside a service. */
@Singleton
class SmsWords {
    static final Pattern FIELD = Pattern.compile("\\{([^{}]*)}");

    private final Languages languages;
    private final Messages messages;

    SmsWords(Languages languages, Messages messages) {
        this.languages = languages;
        this.messages = messages;
    }

    /** The scheme's own comes first. */
    List<Choice> languages() {
        String own = messages.in(null).language();
        return languages.all().stream()
                .sorted(Comparator.comparing(
                        (Language language) -> !language.code().equals(own)))
                .map(language -> new Choice(language.code(), language.name()))
                .toList();
    }

    String languageOf(Customer customer) {
        return messages.in(customer.language()).language();
    }

    /** The bundle's pattern, with each value's name in its place. */
    String usual(SmsTopic topic, String language) {
        return show(
                Text.of(
                        topic.key(),
                        topic.fields().stream().map(field -> "{" + field + "}").toArray()),
                language);
    }

    String fill(String template, Map<String, Object> values, String language) {
        return SmsLength.plain(FIELD.matcher(template)
                .replaceAll(field -> Matcher.quoteReplacement(show(values.get(field.group(1)), language))));
    }

    String show(@Nullable Object value, String language) {
        return messages.in(language).show(value);
    }
}
