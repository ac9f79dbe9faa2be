package org.tailrace.platform.text;

import io.quarkus.arc.Arc;
import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeLanguages;

/** Turns keys into words: in the office's language, or through a {@link Wording} in a household's. Patterns are ICU's. */
@Singleton
public class Messages {
    private static final Wording ENGLISH =
            new Wording(Phrasebook.builtIn("en"), ZoneOffset.UTC, SchemeCalendar.gregorian());

    private final Caller caller;
    private final Phrasebooks books;

    Messages(Caller caller, Phrasebooks books) {
        this.caller = caller;
        this.books = books;
    }

    public String get(String key, @Nullable Object... values) {
        return office().get(key, values);
    }

    public String get(Text text) {
        return office().get(text);
    }

    /** A value as people read it. A decimal keeps its own number of decimals. */
    public String show(@Nullable Object value) {
        return office().show(value);
    }

    /** For under a chart's bar. */
    public String shortMonth(Period period) {
        return office().shortMonth(period);
    }

    /** The office types what it reads, so its numbers are as forms take them, and its days as date fields show them. */
    public Wording office() {
        if (!Arc.container().requestContext().isActive()) {
            return ENGLISH;
        }
        Scheme scheme = caller.isInScheme() ? caller.scheme() : null;
        SchemeLanguages languages = scheme == null ? SchemeLanguages.ENGLISH : scheme.languages();
        return new Wording(
                books.of(scheme, languages.office(), languages.edition(), true),
                caller.timeZone(),
                SchemeCalendar.gregorian());
    }

    /** @param language a household's own, or null for the scheme's */
    public Wording in(@Nullable String language) {
        return asPrinted(Imprint.now(caller.scheme(), language));
    }

    /** With the phrases that a paper was issued with. */
    public Wording asPrinted(Imprint imprint) {
        Scheme scheme = caller.scheme();
        return new Wording(
                books.of(scheme, imprint.language(), imprint.edition(), false), scheme.timeZone(), scheme.calendar());
    }
}
