package org.tailrace.billing.run;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tailrace.calc.billing.BillFlag;
import org.tailrace.calc.billing.HoldReason;
import org.tailrace.calc.billing.Outcome;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Messages;

/** Keeps what runs leave for review. */
@Singleton
class DraftStore {
    private final Sql sql;
    private final Messages messages;

    DraftStore(Sql sql, Messages messages) {
        this.sql = sql;
        this.messages = messages;
    }

    /** Puts these in place of whatever the period had for the same range of customers. */
    void replace(Period period, long afterId, int count, List<Assessment> assessments) {
        sql.execute(
                "delete from bill_draft where customer_id > ? and customer_id <= ? and period = ?",
                afterId,
                afterId + count,
                period);
        List<Assessment> kept = assessments.stream()
                .filter(assessment -> !(assessment.outcome() instanceof Outcome.NothingDue))
                .toList();
        sql.execute(
                """
                insert into bill_draft (period, customer_id, account, name, hold_reason, hold_about, flags, kwh, total)
                select ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?)""",
                period,
                SqlArray.of("int8", kept, assessment -> assessment.customer().id()),
                SqlArray.of("text", kept, assessment -> assessment.customer().account()),
                SqlArray.of("text", kept, assessment -> assessment.customer().name()),
                SqlArray.of(
                        "text",
                        kept,
                        assessment -> assessment.outcome() instanceof Outcome.Held held ? held.reason() : null),
                SqlArray.of(
                        "text",
                        kept,
                        assessment -> assessment.outcome() instanceof Outcome.Held held ? held.about() : null),
                SqlArray.of(
                        "text",
                        kept,
                        assessment -> assessment.billed().stream()
                                .flatMap(billed -> billed.flags().stream())
                                .map(BillFlag::name)
                                .collect(Collectors.joining(","))),
                SqlArray.of(
                        "numeric",
                        kept,
                        assessment ->
                                assessment.billed().map(Outcome.Billed::kwh).orElse(null)),
                SqlArray.of(
                        "numeric",
                        kept,
                        assessment ->
                                assessment.billed().map(Outcome.Billed::total).orElse(null)));
    }

    /** A bill covers whatever earlier months had left unbilled. */
    void clearUpTo(Period period, List<Long> customerIds) {
        sql.execute(
                "delete from bill_draft where customer_id = any(?) and period <= ?",
                SqlArray.ofIds(customerIds),
                period);
    }

    void discard(Period period) {
        sql.execute("delete from bill_draft where period = ?", period);
    }

    Map<String, Draft> byAccount(Period period, long afterId, int count) {
        return sql
                .list(
                        "select * from bill_draft where customer_id > ? and customer_id <= ? and period = ? and hold_reason is null",
                        DraftStore::draft,
                        afterId,
                        afterId + count,
                        period)
                .stream()
                .collect(Collectors.toMap(Draft::account, draft -> draft));
    }

    List<Draft> drafts(Period period) {
        return sql.list(
                "select * from bill_draft where period = ? and hold_reason is null order by account",
                DraftStore::draft,
                period);
    }

    List<HeldAccount> held(Period period) {
        return sql.list(
                "select * from bill_draft where period = ? and hold_reason is not null order by account",
                row -> {
                    Outcome.Held held =
                            new Outcome.Held(row.choice("hold_reason", HoldReason.class), row.text("hold_about"));
                    return new HeldAccount(
                            row.text("account"),
                            row.text("name"),
                            messages.get(HoldWords.of(held)),
                            held.reason(),
                            held.about());
                },
                period);
    }

    private static Draft draft(Row row) {
        return new Draft(
                row.text("account"),
                row.text("name"),
                row.decimal("kwh"),
                row.decimal("total"),
                Arrays.stream(row.text("flags").split(","))
                        .filter(flag -> !flag.isEmpty())
                        .map(BillFlag::valueOf)
                        .toList());
    }
}
