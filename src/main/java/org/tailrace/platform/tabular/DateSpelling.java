package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tailrace.platform.access.DateOrder;

/** Reads a written date, with its time of day if it has one. */
final class DateSpelling {
    private static final int LONGEST = 60;
    private static final LocalDateTime SERIAL_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final Pattern TIME = Pattern.compile("(?:t|,? |, ?)(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:[.,]\\d+)?)?"
            + " ?(?:([ap])\\.? ?m\\.?)? ?(z|utc|gmt|[-+]\\d{2}(?::?\\d{2})?)?$");

    /** Five digits are the days from 1954 to 2119; a smaller number is more likely something else. */
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");

    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})(\\d{2})(\\d{2})");
    private static final Pattern PIECE = Pattern.compile("\\d+|[\\p{L}\\p{M}]+(?:\\.[\\u0E00-\\u0EFF]+)?");
    private static final List<Locale> LANGUAGES = Stream.of(
                    "en", "fr", "es", "pt", "de", "id", "ms", "fil", "sw", "mg", "lo", "km", "th", "my", "ne", "hi")
            .map(Locale::forLanguageTag)
            .toList();
    private static final Map<String, Integer> MONTHS = monthNames();
    private static final Set<String> FILLERS = fillers();

    private DateSpelling() {}

    /** Spreadsheets count days, and the time as a fraction of one. */
    static LocalDateTime ofSerial(BigDecimal days) {
        return SERIAL_ZERO.plusSeconds(days.multiply(BigDecimal.valueOf(86_400))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue());
    }

    /** A time with an offset becomes the zone's time, unless it only pads a date with midnight and is not wanted. */
    static Optional<LocalDateTime> read(String written, DateOrder order, ZoneId zone, boolean wantsTime) {
        if (written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = Spelling.westernDigits(written).toLowerCase(Locale.ROOT);
        if (SERIAL.matcher(text).matches()) {
            return Optional.of(ofSerial(new BigDecimal(text.replace(',', '.'))));
        }
        try {
            Matcher clock = TIME.matcher(text);
            if (text.indexOf(':') < 0 || !clock.find()) {
                return day(text, order).map(LocalDate::atStartOfDay);
            }
            LocalTime time = time(clock);
            String offset = clock.group(5);
            boolean asWritten = offset == null || (!wantsTime && time.equals(LocalTime.MIDNIGHT));
            return day(text.substring(0, clock.start()), order)
                    .map(day -> asWritten
                            ? day.atTime(time)
                            : day.atTime(time)
                                    .atZone(ZoneId.of(offset.toUpperCase(Locale.ROOT)))
                                    .withZoneSameInstant(zone)
                                    .toLocalDateTime());
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null && hour <= 12) {
            hour = hour % 12 + (clock.group(4).equals("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour, Integer.parseInt(clock.group(2)), Integer.parseInt(requireNonNullElse(clock.group(3), "0")));
    }

    private static Optional<LocalDate> day(String text, DateOrder order) {
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return day(compact.group(1), compact.group(2), compact.group(3));
        }
        List<String> numbers = new ArrayList<>();
        String month = null;
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            if (Character.isDigit(text.charAt(piece.start()))) {
                numbers.add(piece.group());
                continue;
            }
            String word = Spelling.key(piece.group());
            if (MONTHS.containsKey(word) && month == null) {
                month = MONTHS.get(word).toString();
            } else if (!FILLERS.contains(word)) {
                return Optional.empty();
            }
        }
        if (numbers.size() != (month == null ? 3 : 2)) {
            return Optional.empty();
        }
        String first = numbers.get(0);
        String last = numbers.get(numbers.size() - 1);
        if (first.length() == 4) {
            return day(first, month == null ? numbers.get(1) : month, last);
        } else if (month != null) {
            return day(last, month, first);
        }
        return order == DateOrder.DMY ? day(last, numbers.get(1), first) : day(last, first, numbers.get(1));
    }

    private static Optional<LocalDate> day(String year, String month, String day) {
        if ((year.length() != 2 && year.length() != 4) || month.length() > 2 || day.length() > 2) {
            return Optional.empty();
        }
        int number = Integer.parseInt(year);
        int full = year.length() == 4 ? number : number + (number < 70 ? 2000 : 1900);
        return full < 1900 || full > 2199
                ? Optional.empty()
                : Optional.of(LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day)));
    }

    /** A name that two languages give to different months is left out. */
    private static Map<String, Integer> monthNames() {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "setiembre", 9, "fev", 2, "agt", 8));
        for (Locale language : LANGUAGES) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    names.merge(
                            Spelling.key(month.getDisplayName(style, language)),
                            month.getValue(),
                            (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        names.values().removeIf(month -> month == 0);
        return Map.copyOf(names);
    }

    private static Set<String> fillers() {
        Set<String> words = new HashSet<>(List.of("st", "nd", "rd", "th", "er", "o", "of", "de", "del", "年", "月", "日"));
        for (DayOfWeek day : DayOfWeek.values()) {
            words.add(Spelling.key(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
            LANGUAGES.forEach(language -> words.add(Spelling.key(day.getDisplayName(TextStyle.FULL, language))));
        }
        return Set.copyOf(words);
    }
}
