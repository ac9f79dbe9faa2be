package org.tailrace.field.app;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tailrace.platform.text.NumberStyle;
import org.tailrace.platform.text.Wording;

/**
 * All that the phone needs to speak one language with no connection.
 *
 * @param words patterns with their places unfilled, by key
 * @param days by ISO date; written here because a phone knows neither every language nor Bikram Sambat
 */
public record AppLanguage(
        String code, String name, NumberStyle numbers, Map<String, String> words, Map<String, String> days) {
    static AppLanguage of(Wording wording, String name, Collection<LocalDate> days) {
        Map<String, String> words = new TreeMap<>();
        ResourceBundle.getBundle(
                        "messages.field", Locale.ENGLISH, Thread.currentThread().getContextClassLoader())
                .keySet()
                .stream()
                .filter(key -> key.startsWith("field.app."))
                .forEach(key -> words.put(key, wording.pattern(key)));
        return new AppLanguage(
                wording.language(),
                name,
                wording.numbers(),
                words,
                days.stream().collect(Collectors.toMap(LocalDate::toString, wording::show)));
    }
}
