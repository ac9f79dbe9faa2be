package org.tailrace.platform.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A language, by its ISO 639 code and its name for people. */
public record Language(String code, String name) {
    public static final Language ENGLISH = new Language("en", "English");

    /** All but English are model-translated. A scheme may add others. */
    public static final List<Language> BUILT_IN = List.of(
            ENGLISH,
            new Language("lo", "ລາວ (Lao)"),
            new Language("km", "ខ្មែរ (Khmer)"),
            new Language("ne", "नेपाली (Nepali)"),
            new Language("id", "Bahasa Indonesia"),
            new Language("sw", "Kiswahili"),
            new Language("es", "Español"),
            new Language("fr", "Français"));

    /** By its code, its own name or its English one, in any case. */
    public boolean isCalled(String typed) {
        return Stream.of(
                        code,
                        name,
                        name.replaceFirst(" \\(.*", ""),
                        Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH))
                .anyMatch(typed::equalsIgnoreCase);
    }

    public boolean isModelTranslated() {
        return !equals(ENGLISH) && BUILT_IN.contains(this);
    }
}
