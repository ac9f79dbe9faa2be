package org.tailrace.messaging;

import java.util.List;
import java.util.Locale;

/**
 * How one topic is worded in one language.
 *
 * @param own the scheme's wording, not the usual one
 * @param on whether such texts are sent, in any language
 * @param fields what the text may name in braces
 */
public record SmsTemplate(
        SmsTopic topic, String language, String text, boolean own, boolean on, List<String> fields, Sample sample) {

    /** A text filled with made-up figures, and what it would cost. */
    public record Sample(String text, int characters, int parts, boolean unicode) {
        public static Sample of(String text) {
            SmsLength length = SmsLength.of(text);
            return new Sample(text, length.units(), length.parts(), length.unicode());
        }
    }

    /** Its topic in an address. */
    public String path() {
        return topic.name().toLowerCase(Locale.ROOT);
    }
}
