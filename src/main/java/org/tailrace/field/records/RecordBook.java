package org.tailrace.field.records;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.phones.Phone;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** The table of records. Call it from inside a transaction. */
@Singleton
class RecordBook {
    /** A record on its way in. */
    record Arrival(
            UUID id, Phone phone, Envelope envelope, Instant madeAt, RecordHandler.Gist gist, List<Text> remarks) {}

    /** What a record keeps that people are not shown. */
    record Kept(JsonNode content, @Nullable Long suspenseEntry) {}

    private record Remarks(List<Text> all) {}

    private final Sql sql;
    private final Json json;
    private final Messages messages;
    private final Caller caller;

    RecordBook(Sql sql, Json json, Messages messages, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.messages = messages;
        this.caller = caller;
    }

    long nextNumber() {
        return sql.next("field_record", "number");
    }

    void addEntered(long number, Arrival arrival, RecordHandler.Entered entered) {
        add(number, arrival, entered, null, null);
    }

    void addHeld(long number, Arrival arrival, Text cause, @Nullable Long suspenseEntry) {
        add(number, arrival, RecordHandler.Entered.at(null), cause, suspenseEntry);
    }

    void markEntered(long number, @Nullable String account, RecordHandler.Entered entered) {
        List<Text> earlier = sql.one("select remarks from field_record where number = ?", this::remarks, number);
        sql.execute(
                """
                update field_record set state = 'ENTERED', account = ?, path = ?, receipt = ?, remarks = ?::json, resolved_at = ?, resolved_by = ?
                where number = ?""",
                account,
                entered.path(),
                entered.receipt(),
                stored(earlier, entered.remarks()),
                caller.now(),
                caller.name(),
                number);
    }

    void markSetAside(long number, String by, String reason) {
        sql.execute(
                "update field_record set state = 'SET_ASIDE', resolved_at = ?, resolved_by = ?, reason = ? where number = ?",
                caller.now(),
                by,
                reason,
                number);
    }

    Optional<Long> numberOf(UUID id) {
        return sql.first("select number from field_record where id = ?", row -> row.number("number"), id);
    }

    Kept kept(long number) {
        return sql.one(
                "select content, suspense_entry from field_record where number = ?",
                row -> new Kept(json.read(row.text("content"), JsonNode.class), row.numberOrNull("suspense_entry")),
                number);
    }

    /** Both go through text, in which a long and an int are the same number. */
    boolean holds(long number, Envelope envelope) {
        return kept(number).content().equals(json.read(json.write(envelope.content()), JsonNode.class));
    }

    long unreadSince(Instant since) {
        return sql.one(
                "select count(distinct account) as meters from field_record where kind = 'UNREAD' and state = 'ENTERED' and received_at >= ?",
                row -> row.number("meters"),
                since);
    }

    long heldFrom(Phone phone) {
        return sql.one(
                "select count(*) as held from field_record where state = 'HELD' and phone = ?",
                row -> row.number("held"),
                phone.number());
    }

    List<FieldRecord> where(String condition, @Nullable Object... values) {
        return sql.list(
                "select r.*, p.person from field_record r join phone p on p.number = r.phone where " + condition,
                this::record,
                values);
    }

    private void add(
            long number,
            Arrival arrival,
            RecordHandler.Entered entered,
            @Nullable Text cause,
            @Nullable Long suspenseEntry) {
        sql.execute(
                """
                insert into field_record (number, id, phone, kind, content, made_at, received_at, account, serial, summary, remarks,
                                          cause, suspense_entry, state, path, receipt)
                values (?, ?, ?, ?, ?::json, ?, ?, ?, ?, ?::json, ?::json, ?::json, ?, ?, ?, ?)""",
                number,
                arrival.id(),
                arrival.phone().number(),
                arrival.envelope().kind(),
                json.write(arrival.envelope().content()),
                arrival.madeAt(),
                caller.now(),
                arrival.gist().account(),
                arrival.envelope().serialOn(arrival.phone()),
                json.write(arrival.gist().summary()),
                stored(arrival.remarks(), entered.remarks()),
                cause == null ? null : json.write(cause),
                suspenseEntry,
                cause == null ? RecordState.ENTERED : RecordState.HELD,
                entered.path(),
                entered.receipt());
    }

    private String stored(List<Text> some, List<Text> more) {
        return json.write(
                new Remarks(Stream.concat(some.stream(), more.stream()).toList()));
    }

    private List<Text> remarks(Row row) {
        return json.read(row.text("remarks"), Remarks.class).all();
    }

    private FieldRecord record(Row row) {
        Integer serial = row.integerOrNull("serial");
        String cause = row.textOrNull("cause");
        Instant resolvedAt = row.instantOrNull("resolved_at");
        RecordState state = row.choice("state", RecordState.class);
        return new FieldRecord(
                row.number("number"),
                UUID.fromString(row.text("id")),
                row.number("phone"),
                row.text("person"),
                row.choice("kind", RecordKind.class),
                row.instant("made_at"),
                row.instant("received_at"),
                row.textOrNull("account"),
                serial == null ? null : Phone.receiptNumber(row.number("phone"), serial),
                messages.get(json.read(row.text("summary"), Text.class)),
                remarks(row).stream().map(remark -> messages.get(remark)).toList(),
                state,
                cause == null ? null : messages.get(json.read(cause, Text.class)),
                state == RecordState.HELD && row.numberOrNull("suspense_entry") != null,
                row.textOrNull("path"),
                row.numberOrNull("receipt"),
                resolvedAt == null
                        ? null
                        : new FieldRecord.Resolved(row.text("resolved_by"), resolvedAt, row.textOrNull("reason")));
    }
}
