package org.tailrace.platform.audit;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/**
 * The scheme's hash-chained record of who did what. Every write adds to it, so it is also where a clock that has gone
 * backwards is noticed: the write is refused and rolled back.
 */
@ApplicationScoped
public class AuditTrail {
    /** Clocks are corrected by a little all the time, and two nodes never quite agree. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(10);

    private final Sql sql;
    private final Json json;
    private final Caller caller;

    AuditTrail(Sql sql, Json json, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    /** The key's message says what was done, in the past tense. */
    @Writes
    public void record(String subject, String key, @Nullable Object... values) {
        recordAll(List.of(new Deed(subject, Text.of(key, values))));
    }

    @Writes
    public void recordAll(List<Deed> deeds) {
        Optional<Head> head = head();
        head.flatMap(this::clockWarning).ifPresent(warning -> {
            throw new Refusal(Refusal.Kind.CONFLICT, warning, List.of());
        });
        append(head, deeds);
    }

    /** What to tell people while the clock is behind the last thing recorded. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Optional<Text> clockWarning() {
        return head().flatMap(this::clockWarning);
    }

    /** For when it was the earlier time that was wrong. */
    @Writes
    public void acceptClock() {
        Optional<Head> head = head();
        if (head.flatMap(this::clockWarning).isPresent()) {
            Text accepted =
                    Text.of("platform.clock.accepted", day(head.orElseThrow().recordedAt()));
            append(head, List.of(new Deed("scheme", accepted)));
        }
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<AuditEvent> about(String subject) {
        return sql.list("select * from audit_event where subject = ? order by number desc", this::event, subject);
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public Slice<AuditEvent> events(Cursor cursor) {
        return cursor.slice(
                sql.list(
                        "select * from audit_event where number < ? order by number desc limit ?",
                        this::event,
                        cursor.afterNumber(Long.MAX_VALUE),
                        cursor.fetch()),
                AuditEvent::number);
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<AuditEvent> during(Period period) {
        return sql.list(
                "select * from audit_event where recorded_at >= ? and recorded_at < ? order by number desc",
                this::event,
                period.first().atStartOfDay(caller.timeZone()).toInstant(),
                period.last().plusDays(1).atStartOfDay(caller.timeZone()).toInstant());
    }

    /** The months in which anything was recorded, newest first. */
    @Reads(ACCOUNTANT)
    public List<Period> periods() {
        return sql.list("""
                        select unnest(array[min(recorded_at), max(recorded_at)]) as moment from audit_event
                        group by recorded_at::date""", row -> caller.calendar().periodOf(day(row.instant("moment")))).stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The number of the first event that is missing or has been altered. */
    @Reads(ACCOUNTANT)
    public OptionalLong firstBrokenLink() {
        return recompute(Set.of()).firstWrong();
    }

    @Reads(ACCOUNTANT)
    public ChainEnd end() {
        return head().map(last -> new ChainEnd(last.number(), last.hash())).orElse(ChainEnd.EMPTY);
    }

    /** Works the whole chain out again from the events, keeping the links at the marks. */
    @Reads(ACCOUNTANT)
    public ChainCheck recompute(Set<Long> marks) {
        ChainCheck check = new ChainCheck(marks);
        sql.each(
                "select * from audit_event order by number",
                row -> check.next(
                        row.number("number"),
                        row.bytes("hash"),
                        previous -> hash(
                                previous,
                                row.number("number"),
                                row.instant("recorded_at"),
                                row.text("recorded_by"),
                                row.text("subject"),
                                row.text("action"),
                                row.text("details"))));
        return check;
    }

    private void append(Optional<Head> head, List<Deed> deeds) {
        long last = head.map(Head::number).orElse(0L);
        Instant now = caller.now();
        List<String> details =
                deeds.stream().map(deed -> json.write(deed.what())).toList();
        List<byte[]> hashes = new ArrayList<>();
        byte[] link = head.map(end -> HexFormat.of().parseHex(end.hash())).orElseGet(ChainLink::start);
        for (int i = 0; i < deeds.size(); i++) {
            Deed deed = deeds.get(i);
            link = hash(
                    link,
                    last + i + 1,
                    now,
                    caller.name(),
                    deed.subject(),
                    deed.what().key(),
                    details.get(i));
            hashes.add(link);
        }
        sql.execute(
                """
                insert into audit_event (number, recorded_at, recorded_by, subject, action, details, hash)
                select ? + place, ?, ?, subject, action, details, hash
                from unnest(?, ?, ?, ?) with ordinality deed (subject, action, details, hash, place)""",
                last,
                now,
                caller.name(),
                SqlArray.of("text", deeds, Deed::subject),
                SqlArray.of("text", deeds, deed -> deed.what().key()),
                SqlArray.of("json", details, text -> text),
                SqlArray.of("bytea", hashes, bytes -> bytes));
    }

    private static byte[] hash(
            byte[] previous, long number, Instant at, String by, String subject, String action, String details) {
        return ChainLink.after(previous)
                .with(number, at, by, subject, action, details)
                .hash();
    }

    private Optional<Head> head() {
        return sql.first(
                "select number, recorded_at, encode(hash, 'hex') as hash from audit_event order by number desc limit 1",
                row -> new Head(row.number("number"), row.instant("recorded_at"), row.text("hash")));
    }

    private Optional<Text> clockWarning(Head head) {
        return caller.now().plus(CLOCK_SLACK).isBefore(head.recordedAt())
                ? Optional.of(Text.of("platform.clock.behind", caller.now(), head.recordedAt()))
                : Optional.empty();
    }

    private LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, caller.timeZone());
    }

    private AuditEvent event(Row row) {
        return new AuditEvent(
                row.number("number"),
                row.instant("recorded_at"),
                row.text("recorded_by"),
                row.text("subject"),
                json.read(row.text("details"), Text.class));
    }

    private record Head(long number, Instant recordedAt, String hash) {}
}
