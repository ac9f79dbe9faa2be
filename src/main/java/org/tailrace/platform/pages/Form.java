package org.tailrace.platform.pages;

import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** What was posted to a page, and what was wrong with it. Fields drawn by the tags keep what was typed. */
@RequestScoped
@Named
public class Form {
    private final Map<String, List<String>> fields = new LinkedHashMap<>();
    private final Map<String, Upload> uploads = new HashMap<>();
    private final FormBinder binder;
    private final ForgeryGuard guard;
    private final Messages messages;
    private @Nullable Refusal refusal;

    Form(FormBinder binder, ForgeryGuard guard, Messages messages) {
        this.binder = binder;
        this.guard = guard;
        this.messages = messages;
    }

    /** Does what the form asks. If that is refused, shows the page again with the cause. */
    public Response submit(Supplier<Response> action, Supplier<TemplateInstance> page) {
        try {
            return action.get();
        } catch (Refusal refused) {
            refusal = refused;
            return Pages.html(refused.kind().status(), page.get());
        }
    }

    /** The fields as a record. Every form has an {@code id}, which makes a double click harmless. */
    public <T> T as(Class<T> type) {
        return binder.bind(fields, type);
    }

    /** Empty if the field is absent. */
    public String text(String name) {
        return raw(name).strip();
    }

    /** With any spaces at its ends, as for a password. */
    public String raw(String name) {
        return texts(name).stream().findFirst().orElse("");
    }

    public List<String> texts(String name) {
        return fields.getOrDefault(name, List.of());
    }

    public Optional<Upload> upload(String name) {
        return Optional.ofNullable(uploads.get(name));
    }

    void receive(String name, String value) {
        // A pasted control character cannot be seen, so nobody could mend it if told.
        fields.computeIfAbsent(name, first -> new ArrayList<>()).add(value.replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", ""));
    }

    void receive(String name, Upload upload) {
        uploads.put(name, upload);
    }

    // What follows is for the tags.

    public String csrf() {
        return guard.token();
    }

    public UUID newId() {
        return UUID.randomUUID();
    }

    /** What was typed, or else the field's first value. */
    public String value(String name, @Nullable Object initial) {
        return fields.containsKey(name) ? raw(name) : spelled(initial);
    }

    /** Whether a box is ticked or an option chosen. The first value may be one choice or several. */
    public boolean isChosen(String name, Object option, @Nullable Object initial) {
        if (refusal != null || fields.containsKey(name)) {
            return texts(name).contains(spelled(option));
        }
        Collection<?> chosen = initial instanceof Collection<?> several ? several : Collections.singleton(initial);
        return chosen.stream().anyMatch(choice -> spelled(choice).equals(spelled(option)));
    }

    /** Options for a list, from {@link Choice}s, enums, periods or texts. */
    public List<Choice> choices(Iterable<?> options) {
        List<Choice> choices = new ArrayList<>();
        for (Object option : options) {
            choices.add(option instanceof Choice choice ? choice : new Choice(spelled(option), messages.show(option)));
        }
        return choices;
    }

    public String error(String name) {
        return faults().stream()
                .filter(fault -> fault.row() == null && name.equals(fault.field()))
                .map(fault -> messages.get(fault.text()))
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** What the top of the page says about a refusal. */
    public @Nullable Text problem() {
        return refusal == null ? null : refusal.text();
    }

    public List<Refusal.Fault> faults() {
        return refusal == null ? List.of() : refusal.faults();
    }

    private static String spelled(@Nullable Object value) {
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        } else if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        } else if (value instanceof Enum<?> choice) {
            return choice.name().toLowerCase(Locale.ROOT);
        }
        return value == null ? "" : value.toString();
    }
}
