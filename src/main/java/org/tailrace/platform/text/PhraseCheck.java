package org.tailrace.platform.text;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Decides whether a pattern can stand in for an English one. */
public final class PhraseCheck {
    private static final int LONGEST = 2_000;
    private static final Set<String> MONTH_LISTS =
            Set.of("formats.months", "formats.shortMonths", "formats.bikramMonths");

    private PhraseCheck() {}

    /** What is wrong with it, if anything. */
    public static Optional<Text> fault(String key, String english, String pattern) {
        if (pattern.length() > LONGEST) {
            return Optional.of(Text.of("platform.input.length", 0, LONGEST));
        } else if (key.equals("formats.number") && NumberStyle.of(pattern).isEmpty()) {
            return Optional.of(Text.of("phrases.number"));
        } else if (MONTH_LISTS.contains(key)
                && (names(pattern).size() != 12 || names(pattern).contains(""))) {
            return Optional.of(Text.of("phrases.months"));
        }
        Phrase phrase;
        try {
            phrase = new Phrase(pattern, ULocale.ROOT);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.of(Text.of("phrases.broken"));
        }
        Phrase original = new Phrase(english, ULocale.ROOT);
        return lacking("phrases.lost", original.places(), phrase.places())
                .or(() -> lacking("phrases.unknown", phrase.places(), original.places()))
                .or(() -> lacking("phrases.notCounted", phrase.counted(), original.counted()));
    }

    static List<String> names(String list) {
        return Arrays.stream(list.split(",", -1)).map(String::strip).toList();
    }

    private static Optional<Text> lacking(String key, Set<String> wanted, Set<String> present) {
        return wanted.stream()
                .filter(place -> !present.contains(place))
                .findFirst()
                .map(place -> Text.of(key, "{" + place + "}"));
    }
}
