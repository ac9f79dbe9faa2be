package org.tailrace.messaging;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The wording of texts, and which of them a scheme sends. */
@ApplicationScoped
public class SmsTemplates {
    /** Eight SMS in a script such as Lao. */
    public static final int LONGEST = 480;

    private static final String SETTING = "sms";
    private static final String SAMPLE_TOKEN = "1234 5678 9012 3456 7890";

    /** Without a text, the usual wording is restored. */
    public record Wording(@Nullable @Size(max = LONGEST) String text) {}

    /** The topics that are sent. */
    public record Sending(@Nullable List<@NotNull SmsTopic> topics) {}

    record Stopped(List<SmsTopic> off) {}

    private final SmsWords words;
    private final Settings settings;
    private final Sql sql;
    private final AuditTrail audit;
    private final Caller caller;

    SmsTemplates(SmsWords words, Settings settings, Sql sql, AuditTrail audit, Caller caller) {
        this.words = words;
        this.settings = settings;
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    /** The scheme's own comes first. */
    @Reads({CLERK, ACCOUNTANT})
    public List<Choice> languages() {
        return words.languages();
    }

    /** @param language empty for the scheme's own */
    @Reads({CLERK, ACCOUNTANT})
    public List<SmsTemplate> all(String language) {
        String known = known(language);
        return Arrays.stream(SmsTopic.values())
                .map(topic -> template(topic, known))
                .toList();
    }

    @Reads({CLERK, ACCOUNTANT})
    public SmsTemplate get(String topic, String language) {
        return template(topic(topic), known(language));
    }

    /** Stores nothing, and refuses what {@link #reword} would. */
    @Reads({CLERK, ACCOUNTANT})
    public SmsTemplate.Sample tryOut(String topic, String language, @Valid Wording wording) {
        SmsTemplate now = get(topic, language);
        String text = SmsLength.plain(requireNonNullElse(wording.text(), ""));
        return checked(now.topic(), now.language(), text.isEmpty() ? words.usual(now.topic(), now.language()) : text);
    }

    @Writes
    public SmsTemplate reword(String topic, String language, @Valid Wording wording) {
        SmsTemplate before = get(topic, language);
        String text = SmsLength.plain(requireNonNullElse(wording.text(), ""));
        sql.execute("delete from sms_template where topic = ? and language = ?", before.topic(), before.language());
        if (!text.isEmpty() && !text.equals(SmsLength.plain(words.usual(before.topic(), before.language())))) {
            checked(before.topic(), before.language(), text);
            sql.execute(
                    "insert into sms_template (topic, language, content) values (?, ?, ?)",
                    before.topic(),
                    before.language(),
                    text);
        }
        SmsTemplate after = get(topic, language);
        if (!after.text().equals(before.text())) {
            audit.record("sms", "messaging.audit.reworded", after.topic(), after.text());
        }
        return after;
    }

    @Writes
    public Sending send(@Valid Sending sending) {
        List<SmsTopic> wanted = requireNonNullElse(sending.topics(), List.of());
        for (SmsTopic topic : SmsTopic.values()) {
            if (wanted.contains(topic) != isOn(topic)) {
                audit.record("sms", isOn(topic) ? "messaging.audit.off" : "messaging.audit.on", topic);
            }
        }
        settings.put(
                SETTING,
                new Stopped(Arrays.stream(SmsTopic.values())
                        .filter(topic -> !wanted.contains(topic))
                        .toList()));
        return new Sending(
                Arrays.stream(SmsTopic.values()).filter(wanted::contains).toList());
    }

    boolean isOn(SmsTopic topic) {
        return !settings.get(SETTING, Stopped.class, new Stopped(List.of()))
                .off()
                .contains(topic);
    }

    String text(SmsTopic topic, String language) {
        return own(topic, language).orElseGet(() -> words.usual(topic, language));
    }

    private Optional<String> own(SmsTopic topic, String language) {
        return sql.first(
                "select content from sms_template where topic = ? and language = ?",
                row -> row.text("content"),
                topic,
                language);
    }

    private SmsTemplate template(SmsTopic topic, String language) {
        Optional<String> own = own(topic, language);
        String text = own.orElseGet(() -> words.usual(topic, language));
        return new SmsTemplate(
                topic, language, text, own.isPresent(), isOn(topic), topic.fields(), sample(text, language));
    }

    private SmsTemplate.Sample checked(SmsTopic topic, String language, String text) {
        String allowed = topic.fields().stream().map(field -> "{" + field + "}").collect(Collectors.joining(" "));
        SmsWords.FIELD.matcher(text).results().forEach(field -> {
            if (!topic.fields().contains(field.group(1))) {
                throw Refusal.invalid("messaging.template.unknownField", field.group(), allowed)
                        .at("text");
            }
        });
        if (SmsWords.FIELD.matcher(text).replaceAll("").chars().anyMatch(each -> each == '{' || each == '}')) {
            throw Refusal.invalid("messaging.template.strayBrace", allowed).at("text");
        }
        SmsTemplate.Sample sample = sample(text, language);
        int tokenAt = sample.text().indexOf(SAMPLE_TOKEN);
        if (topic == SmsTopic.TOKEN
                && (tokenAt < 0
                        || tokenAt + SAMPLE_TOKEN.length()
                                > SmsLength.of(sample.text()).firstPart())) {
            throw Refusal.invalid("messaging.template.tokenFirst", "{token}").at("text");
        }
        return sample;
    }

    private SmsTemplate.Sample sample(String text, String language) {
        String currency = caller.scheme().currency();
        BigDecimal amount =
                caller.rounding().money(new BigDecimal(caller.rounding().decimals() == 0 ? "25000" : "12"));
        LocalDate date = caller.thisPeriod().last();
        Instant start = date.atTime(8, 0).atZone(caller.timeZone()).toInstant();
        Map<String, Object> values = Map.ofEntries(
                Map.entry("scheme", caller.scheme().name()),
                Map.entry("name", "Amina Vongsa"),
                Map.entry("account", "A0042"),
                Map.entry("month", caller.calendar().previous(caller.thisPeriod())),
                Map.entry("amount", Phrases.money(amount, currency)),
                Map.entry("toPay", Phrases.money(amount, currency)),
                Map.entry("request", Phrases.request(amount, currency, date)),
                Map.entry("standing", Phrases.standing(amount, currency)),
                Map.entry("kwh", new BigDecimal("24.5")),
                Map.entry("date", date),
                Map.entry("receipt", "1234"),
                Map.entry("token", SAMPLE_TOKEN),
                Map.entry("meter", "01234567897"),
                Map.entry("start", start),
                Map.entry("end", start.plus(Duration.ofHours(4))),
                Map.entry("work", Text.of("messaging.template.sampleWork")));
        return SmsTemplate.Sample.of(words.fill(text, values, language));
    }

    private String known(String language) {
        List<String> tags = words.languages().stream().map(Choice::value).toList();
        if (!language.isEmpty() && !tags.contains(language)) {
            throw Refusal.invalid("platform.input.oneOf", String.join(", ", tags))
                    .at("language");
        }
        return language.isEmpty() ? tags.get(0) : language;
    }

    private static SmsTopic topic(String path) {
        return Arrays.stream(SmsTopic.values())
                .filter(topic -> topic.name().equalsIgnoreCase(path))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
    }
}
