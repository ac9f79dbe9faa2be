package org.tailrace.platform.json;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import org.tailrace.platform.text.Refusal;

/** Reads a time with its offset, as the API gives it, or without, as a page does: that is the scheme's own time. */
public final class Times {
    private Times() {}

    /** In the zone's offset, so that two spellings of one instant are equal. */
    public static OffsetDateTime read(String text, ZoneId zone) {
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replaceFirst(" ", "T"), OffsetDateTime::from, LocalDateTime::from);
            int year = LocalDateTime.from(parsed).getYear();
            if (year < 1900 || year > 2199) {
                throw Refusal.invalid("platform.input.dateAndTime", text);
            }
            return (parsed instanceof OffsetDateTime time
                            ? time.atZoneSameInstant(zone)
                            : LocalDateTime.from(parsed).atZone(zone))
                    .toOffsetDateTime()
                    .truncatedTo(ChronoUnit.SECONDS);
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("platform.input.dateAndTime", text);
        }
    }

    /** As the value of a {@code datetime-local} field. */
    public static String typed(Instant time, ZoneId zone) {
        return LocalDateTime.ofInstant(time, zone)
                .truncatedTo(ChronoUnit.MINUTES)
                .toString();
    }

    /** The time of day, such as 06:30. */
    public static String clock(Instant time, ZoneId zone) {
        return LocalTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES).toString();
    }
}
