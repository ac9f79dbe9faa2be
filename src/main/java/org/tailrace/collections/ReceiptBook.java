package org.tailrace.collections;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;

/** Stores receipts and their corrections, and reads them back. */
@Singleton
class ReceiptBook {
    /** A receipt, whose it is, and the journal entry that last changed it. */
    record Stored(ReceiptRecord receipt, long customerId, long lastEntry) {}

    private final Sql sql;
    private final Json json;

    ReceiptBook(Sql sql, Json json) {
        this.sql = sql;
        this.json = json;
    }

    long nextNumber() {
        return sql.next("receipt", "number");
    }

    /** The receipts' customers are in the same order, and their journal entries follow one another. */
    void add(List<Receipt> receipts, List<Long> customerIds, long firstEntry) {
        sql.execute(
                """
                insert into receipt (entry_number, number, customer_id, paid_on, method, reference_key, taken_by, printed)
                select ? + place - 1, number, customer_id, paid_on, method, reference_key, taken_by, printed
                from unnest(?, ?, ?, ?, ?, ?, ?) with ordinality r (number, customer_id, paid_on, method, reference_key, taken_by, printed, place)""",
                firstEntry,
                SqlArray.of("int8", receipts, Receipt::receipt),
                SqlArray.ofIds(customerIds),
                SqlArray.of("date", receipts, Receipt::date),
                SqlArray.of("text", receipts, Receipt::method),
                SqlArray.of(
                        "text",
                        receipts,
                        receipt -> receipt.reference() == null ? null : References.key(receipt.reference())),
                SqlArray.of("text", receipts, Receipt::takenBy),
                SqlArray.of("json", receipts, json::write));
    }

    void correct(long number, int step, long entry, LocalDate date, Approval approval) {
        sql.execute(
                """
                insert into receipt_correction (receipt_number, step, entry_number, corrected_on, reason, requested_by, approved_by)
                values (?, ?, ?, ?, ?, ?, ?)""",
                number,
                step,
                entry,
                date,
                approval.reason(),
                approval.requestedBy(),
                approval.unchecked() ? null : approval.decidedBy());
    }

    Stored get(long number) {
        ReceiptRecord receipt = where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("collections.receipt.unknown", String.valueOf(number)));
        return sql.one("""
                select customer_id,
                       greatest(entry_number, (select max(c.entry_number) from receipt_correction c where receipt_number = number)) as entry
                from receipt where number = ?""", row -> new Stored(receipt, row.number("customer_id"), row.number("entry")), number);
    }

    /** The receipt, not reversed, that holds a reference. */
    Optional<Receipt> holding(PaymentMethod method, String reference) {
        return where("reference_key = ? and method = ?", References.key(reference), method).stream()
                .filter(receipt -> !receipt.reversed())
                .map(ReceiptRecord::printed)
                .findFirst();
    }

    void requireUnused(PaymentMethod method, @Nullable String reference) {
        if (reference != null) {
            holding(method, reference).ifPresent(earlier -> {
                throw Refusal.conflict(
                                "collections.payment.referenceUsed", reference, String.valueOf(earlier.receipt()))
                        .at("reference");
            });
        }
    }

    List<Long> numbers(LocalDate from, LocalDate to) {
        return sql.list(
                "select number from receipt where paid_on between ? and ? order by number",
                row -> row.number("number"),
                from,
                to);
    }

    List<ReceiptRecord> where(String condition, @Nullable Object... parameters) {
        Map<Long, ReceiptRecord> found = new LinkedHashMap<>();
        sql.each(
                "select number, printed from receipt where " + condition,
                row -> found.put(
                        row.number("number"),
                        new ReceiptRecord(json.read(row.text("printed"), Receipt.class), new ArrayList<>())),
                parameters);
        if (!found.isEmpty()) {
            sql.each(
                    "select * from receipt_correction where receipt_number = any(?) order by step",
                    row -> requireNonNull(found.get(row.number("receipt_number")))
                            .corrections()
                            .add(new ReceiptRecord.Correction(
                                    row.integer("step") % 2 == 1,
                                    row.date("corrected_on"),
                                    row.text("reason"),
                                    row.text("requested_by"),
                                    row.textOrNull("approved_by"))),
                    SqlArray.ofIds(found.keySet()));
        }
        return List.copyOf(found.values());
    }
}
