package org.tailrace.platform.text;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One ICU pattern, parsed. */
final class Phrase {
    private final String pattern;
    private final @Nullable MessageFormat format;
    private final Set<String> places = new TreeSet<>();
    private final Set<String> counted = new TreeSet<>();

    /** @throws IllegalArgumentException if it is not a pattern */
    Phrase(String pattern, ULocale locale) {
        this.pattern = pattern;
        if (pattern.indexOf('{') < 0) {
            format = null;
            return;
        }
        format = new MessageFormat(pattern, locale);
        MessagePattern parsed = new MessagePattern(pattern);
        for (int i = 0; i < parsed.countParts(); i++) {
            MessagePattern.Part part = parsed.getPart(i);
            if (part.getType() == MessagePattern.Part.Type.ARG_START) {
                String place = parsed.getSubstring(parsed.getPart(i + 1));
                places.add(place);
                if (part.getArgType() != MessagePattern.ArgType.NONE
                        && part.getArgType() != MessagePattern.ArgType.SELECT) {
                    counted.add(place);
                }
            }
        }
    }

    String pattern() {
        return pattern;
    }

    /** The numbers or names between its braces. */
    Set<String> places() {
        return places;
    }

    /** The places that must be given a number, as for a plural. */
    Set<String> counted() {
        return counted;
    }

    /** What is counted stays a number; everything else is written as it is everywhere else. */
    String fill(List<Object> values, Function<Object, String> show) {
        if (format == null) {
            return pattern.replace("''", "'");
        }
        Object[] shown = new Object[values.size()];
        for (int i = 0; i < shown.length; i++) {
            Object value = values.get(i);
            boolean counts = value instanceof Number && !counted.isEmpty() && counted.contains(String.valueOf(i));
            shown[i] = counts ? value : show.apply(value);
        }
        synchronized (format) {
            return format.format(shown);
        }
    }
}
