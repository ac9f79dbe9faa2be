package org.tailrace.messaging;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.messaging.gateway.GatewayKind;
import org.tailrace.messaging.gateway.Handover;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Stores texts, and what becomes of each. */
@Singleton
class Outbox {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);

    private record Addressed(NewSms sms, long number, String phone, boolean isMobile) {}

    private final Sql sql;
    private final Caller caller;

    Outbox(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Returns the first one's number. One whose phone cannot take it is kept as failed, for the clerk to see. */
    long add(Gateway gateway, List<NewSms> texts) {
        long first = sql.next("sms", "number");
        List<Addressed> rows = new ArrayList<>();
        for (NewSms sms : texts) {
            Optional<String> mobile = PhoneNumbers.mobile(sms.phone(), gateway.country());
            rows.add(new Addressed(sms, first + rows.size(), mobile.orElse(sms.phone()), mobile.isPresent()));
        }
        SmsStatus usual = gateway.kind() == GatewayKind.PRACTICE ? SmsStatus.PRACTICE : SmsStatus.WAITING;
        sql.execute(
                """
                insert into sms (queued_at, next_try_at, number, topic, cause, customer_id, account, name, phone, content, urgency,
                    status, trouble, expires_at)
                select ?, ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                caller.now(),
                caller.now(),
                SqlArray.of("int8", rows, Addressed::number),
                SqlArray.of("text", texts, NewSms::topic),
                SqlArray.of("text", texts, NewSms::cause),
                SqlArray.of(
                        "int8",
                        texts,
                        sms -> sms.customer() == null ? null : sms.customer().id()),
                SqlArray.of(
                        "text",
                        texts,
                        sms -> sms.customer() == null ? null : sms.customer().account()),
                SqlArray.of(
                        "text",
                        texts,
                        sms -> sms.customer() == null ? null : sms.customer().name()),
                SqlArray.of("text", rows, Addressed::phone),
                SqlArray.of("text", texts, sms -> SmsLength.plain(sms.text())),
                SqlArray.of("int4", texts, NewSms::urgency),
                SqlArray.of("text", rows, row -> row.isMobile() ? usual : SmsStatus.FAILED),
                SqlArray.of("text", rows, row -> row.isMobile() ? null : SmsTrouble.NOT_MOBILE),
                SqlArray.of("timestamptz", texts, NewSms::expiresAt));
        return first;
    }

    boolean hasWaiting() {
        return sql.exists("select from sms where status = 'WAITING'");
    }

    void giveUpOnExpired() {
        sql.execute(
                "update sms set status = 'FAILED', trouble = ? where status = 'WAITING' and expires_at < ?",
                SmsTrouble.TOO_LATE,
                caller.now());
    }

    /**
     * Takes the next text that is due, and sets its next try at once: another node then leaves it alone, and a power cut
     * only delays it. A next try beyond the longest wait was set by a wrong clock.
     */
    Optional<Sms> takeNext() {
        Instant now = caller.now();
        Optional<Sms> next =
                where("""
                        status = 'WAITING' and (next_try_at <= ? or next_try_at > ?)
                        order by urgency desc, number limit 1 for update skip locked""", now, now.plus(LONGEST_WAIT.multipliedBy(2))).stream().findFirst();
        next.ifPresent(sms -> sql.execute(
                "update sms set tries = tries + 1, next_try_at = ? where number = ?",
                now.plus(Collections.min(
                        List.of(FIRST_WAIT.multipliedBy(1L << Math.min(sms.tries(), 10)), LONGEST_WAIT))),
                sms.number()));
        return next;
    }

    /** One that was cancelled while the gateway was taking it has gone all the same. */
    int record(long number, Handover handover) {
        SmsTrouble trouble = handover.trouble();
        if (trouble == null) {
            return sql.execute(
                    "update sms set status = 'SENT', trouble = null, sent_at = ?, gateway_id = ?::text where number = ?",
                    caller.now(),
                    handover.gatewayId(),
                    number);
        }
        return sql.execute(
                "update sms set status = ?, trouble = ? where number = ? and status = 'WAITING'",
                trouble.isOfGateway() ? SmsStatus.WAITING : SmsStatus.FAILED,
                trouble,
                number);
    }

    /** Of those that wait. Returns how many. */
    int cancel(String condition, Object... parameters) {
        return sql.execute(
                "update sms set status = 'CANCELLED', trouble = null where status = 'WAITING' and " + condition,
                parameters);
    }

    /** Makes those that wait due now. */
    void hurry(String condition, Object... parameters) {
        sql.execute("update sms set next_try_at = queued_at where status = 'WAITING' and " + condition, parameters);
    }

    /** For a failed text that has been queued anew, or dealt with in another way. */
    void dismiss(long number) {
        sql.execute("update sms set status = 'CANCELLED' where number = ? and status = 'FAILED'", number);
    }

    String causeOf(long number) {
        return sql.one("select cause from sms where number = ?", row -> row.text("cause"), number);
    }

    OutboxState state() {
        Instant since = caller.now().minus(Duration.ofDays(14));
        return sql.one(
                """
                select (select count(*) from sms where status = 'WAITING') as waiting,
                    (select count(*) from sms where queued_at > ? and status = 'FAILED') as failed,
                    (select count(*) from sms where queued_at > ? and status = 'FAILED' and topic = 'TOKEN') as tokens,
                    (select trouble from sms where status = 'WAITING' and trouble is not null order by next_try_at desc limit 1) as trouble""",
                row -> new OutboxState(
                        row.integer("waiting"), row.integer("failed"), row.integer("tokens"), trouble(row)),
                since,
                since);
    }

    List<Sms> where(String condition, @Nullable Object... parameters) {
        return sql.list("select * from sms where " + condition, Outbox::sms, parameters);
    }

    private static Sms sms(Row row) {
        SmsStatus status = row.choice("status", SmsStatus.class);
        return new Sms(
                row.number("number"),
                row.textOrNull("topic") == null ? null : row.choice("topic", SmsTopic.class),
                row.textOrNull("account"),
                row.textOrNull("name"),
                row.text("phone"),
                row.text("content"),
                SmsLength.of(row.text("content")).parts(),
                status,
                trouble(row),
                row.integer("tries"),
                row.instant("queued_at"),
                status == SmsStatus.WAITING ? row.instant("next_try_at") : null,
                row.instantOrNull("sent_at"),
                row.textOrNull("gateway_id"));
    }

    private static @Nullable SmsTrouble trouble(Row row) {
        return row.textOrNull("trouble") == null ? null : row.choice("trouble", SmsTrouble.class);
    }
}
