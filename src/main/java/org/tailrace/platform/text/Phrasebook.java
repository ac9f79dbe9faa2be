package org.tailrace.platform.text;

import com.ibm.icu.text.NumberingSystem;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A language's patterns: a scheme's own, then the translation that comes with Tailrace, then English. */
public final class Phrasebook {
    private final String language;
    private final Map<String, String> own;
    private final NumberStyle numbers;
    private final ULocale locale;
    private final Map<String, Phrase> phrases = new ConcurrentHashMap<>();
    private final Map<String, List<String>> lists = new ConcurrentHashMap<>();

    /** @param plainNumbers whether to write numbers as forms read them, whatever the language does */
    Phrasebook(String language, Map<String, String> own, boolean plainNumbers) {
        this.language = language;
        this.own = Map.copyOf(own);
        numbers = plainNumbers
                ? NumberStyle.PLAIN
                : NumberStyle.of(lookUp("formats.number")).orElseThrow();
        locale = new ULocale(language).setKeywordValue("numbers", numberingSystem(numbers.zero()));
    }

    /** For a program or a test that has no scheme. */
    public static Phrasebook builtIn(String language) {
        return new Phrasebook(language, Map.of(), false);
    }

    String language() {
        return language;
    }

    NumberStyle numbers() {
        return numbers;
    }

    Phrase phrase(String key) {
        return phrases.computeIfAbsent(key, wanted -> new Phrase(lookUp(wanted), locale));
    }

    /** @param month from 1 */
    String monthName(String key, int month) {
        return lists.computeIfAbsent(key, wanted -> PhraseCheck.names(lookUp(wanted)))
                .get(month - 1);
    }

    private String lookUp(String key) {
        String english = Bundles.english(key);
        String corrected = own.get(key);
        // A later release may give a phrase other values than those that the scheme wrote its own for.
        return corrected != null && PhraseCheck.fault(key, english, corrected).isEmpty()
                ? corrected
                : Bundles.translation(language).getOrDefault(key, english);
    }

    private static String numberingSystem(char zero) {
        return zero == '0'
                ? "latn"
                : Arrays.stream(NumberingSystem.getAvailableNames())
                        .filter(name -> NumberingSystem.getInstanceByName(name)
                                        .getDescription()
                                        .charAt(0)
                                == zero)
                        .findFirst()
                        .orElse("latn");
    }
}
