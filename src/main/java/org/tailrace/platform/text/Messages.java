package org.tailrace.platform.text;

import com.ibm.icu.text.MessageFormat;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;

/** Turns keys into words. A key's first part names its bundle, in {@code messages/}; patterns are ICU's. */
@Singleton
public class Messages {
    private static final Locale LANGUAGE = Locale.ENGLISH;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", LANGUAGE);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM uuuu", LANGUAGE);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", LANGUAGE);

    private final Map<String, String> patterns = new ConcurrentHashMap<>();
    private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();
    private final Caller caller;

    public Messages(Caller caller) {
        this.caller = caller;
    }

    public String get(String key, @Nullable Object... values) {
        return get(Text.of(key, values));
    }

    public String get(Text text) {
        String pattern = patterns.computeIfAbsent(text.key(), Messages::lookUp);
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        // Whole numbers stay numbers, for plurals; everything else is written as it is everywhere else.
        Object[] values = text.values().stream()
                .map(value -> value instanceof Integer || value instanceof Long ? value : show(value))
                .toArray();
        MessageFormat format = formats.computeIfAbsent(pattern, source -> new MessageFormat(source, LANGUAGE));
        synchronized (format) {
            return format.format(values);
        }
    }

    /** A value as people read it. A decimal keeps its own number of decimals. */
    public String show(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Text text) {
            return get(text);
        } else if (value instanceof Enum<?> choice) {
            return get(Text.label(choice));
        } else if (value instanceof BigDecimal decimal) {
            return grouped(decimal);
        } else if (value instanceof LocalDate day) {
            return DAY.format(day);
        } else if (value instanceof Period period) {
            return MONTH.format(period.first());
        } else if (value instanceof Instant instant) {
            return TIME.format(instant.atZone(caller.timeZone()));
        } else if (value instanceof Boolean yes) {
            return get(yes ? "platform.yes" : "platform.no");
        }
        return value.toString();
    }

    /** For under a chart's bar. */
    public String shortMonth(Period period) {
        return period.first().getMonth().getDisplayName(TextStyle.SHORT, LANGUAGE);
    }

    private static String grouped(BigDecimal decimal) {
        StringBuilder digits = new StringBuilder(decimal.abs().toPlainString());
        int point = digits.indexOf(".");
        for (int at = (point < 0 ? digits.length() : point) - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (decimal.signum() < 0 ? "-" : "") + digits;
    }

    private static String lookUp(String key) {
        String bundle = "messages." + key.substring(0, key.indexOf('.'));
        return ResourceBundle.getBundle(bundle, LANGUAGE, Thread.currentThread().getContextClassLoader())
                .getString(key);
    }
}
