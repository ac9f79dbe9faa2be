package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.References;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Stores mobile-money transactions, and reads them back. */
@Singleton
class TransactionBook {
    /** What makes two reports one transaction. A fee repeats its payment's number, and a levy may repeat it again. */
    record Sameness(String referenceKey, MovementKind kind, BigDecimal fee) {
        static Sameness of(Reported told) {
            return of(told.reference(), told.kind(), told.amount());
        }

        static Sameness of(String reference, MovementKind kind, BigDecimal amount) {
            return new Sameness(
                    References.key(reference),
                    kind,
                    kind == MovementKind.FEE ? amount.stripTrailingZeros() : BigDecimal.ZERO);
        }
    }

    private final Sql sql;
    private final Json json;
    private final Caller caller;

    TransactionBook(Sql sql, Json json, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    /** Returns the first one's number. The others follow it. */
    long add(List<Reported> reports, Evidence evidence) {
        long first = sql.next("mobile_transaction", "number");
        sql.execute(
                """
                insert into mobile_transaction (number, evidence, kind, reference, reference_key, happened_at, amount, paid_for,
                    payer, details, reverses_key)
                select ? + place - 1, ?, kind, reference, reference_key, happened_at, amount, paid_for, payer, details, reverses_key
                from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?) with ordinality
                    as told (kind, reference, reference_key, happened_at, amount, paid_for, payer, details, reverses_key, place)""",
                first,
                evidence,
                SqlArray.of("text", reports, Reported::kind),
                SqlArray.of("text", reports, Reported::reference),
                SqlArray.of("text", reports, told -> References.key(told.reference())),
                SqlArray.of("timestamptz", reports, told -> requireNonNullElse(told.at(), caller.now())),
                SqlArray.of("numeric", reports, Reported::amount),
                SqlArray.of("text", reports, Reported::paidFor),
                SqlArray.of("text", reports, Reported::payer),
                SqlArray.of("text", reports, Reported::details),
                SqlArray.of("text", reports, told -> told.reverses() == null ? null : References.key(told.reverses())));
        sql.grown(first, reports.size(), "mobile_transaction");
        return first;
    }

    /** Better evidence has the last word on the amount and the time, and fills in the words that were lacking. */
    void confirm(long number, Reported told, Evidence evidence) {
        sql.execute("""
                update mobile_transaction set evidence = ?, amount = ?, happened_at = coalesce(?::timestamptz, happened_at),
                    paid_for = coalesce(nullif(paid_for, ''), ?), payer = coalesce(nullif(payer, ''), ?),
                    details = coalesce(nullif(details, ''), ?)
                where number = ?""", evidence, told.amount(), told.at(), told.paidFor(), told.payer(), told.details(), number);
    }

    /**
     * Returns the payment as it then stands.
     *
     * @param receipt absent when the one that stood has been reversed
     */
    MobileTransaction setReceipt(MobileTransaction payment, @Nullable Receipt receipt) {
        BigDecimal receipted = receipt == null ? BigDecimal.ZERO : receipt.amount();
        return sql.one(
                """
                update mobile_transaction set receipt_number = ?::bigint, receipted = ?, account = ?::text, amount = ?, hindrance = null
                where number = ? returning *""",
                this::transaction,
                receipt == null ? null : receipt.receipt(),
                receipted,
                receipt == null ? null : receipt.account(),
                payment.restsOnTyping() ? receipted : payment.amount(),
                payment.number());
    }

    void setExplanation(long number, @Nullable Long entry) {
        sql.execute("update mobile_transaction set explained_by = ?::bigint where number = ?", entry, number);
    }

    void setHindrance(long number, Text cause) {
        sql.execute("update mobile_transaction set hindrance = ?::json where number = ?", json.write(cause), number);
    }

    void setHeld(long number, BigDecimal held) {
        sql.execute("update mobile_transaction set held = ? where number = ?", held, number);
    }

    /** A voucher that was taken to explain either of them was wrong, and lets go. */
    void pair(MobileTransaction reversal, long payment) {
        sql.execute(
                "update mobile_transaction set original = ?, explained_by = null where number = ?",
                payment,
                reversal.number());
        sql.execute(
                "update mobile_transaction set reversed = reversed - ?, explained_by = null where number = ?",
                reversal.amount(),
                payment);
    }

    MobileTransaction get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("mobilemoney.unknown"));
    }

    /** Those that have any of the reports' receipt numbers. */
    Map<Sameness, MobileTransaction> findAll(List<Reported> reports) {
        Map<Sameness, MobileTransaction> found = new HashMap<>();
        where("reference_key = any(?)", SqlArray.of("text", reports, told -> References.key(told.reference())))
                .forEach(moved -> found.put(Sameness.of(moved.reference(), moved.kind(), moved.amount()), moved));
        return found;
    }

    Optional<MobileTransaction> payment(String reference) {
        return where("reference_key = ? and kind = 'PAYMENT'", References.key(reference)).stream()
                .findFirst();
    }

    Set<Long> explainingEntries() {
        return new HashSet<>(sql.list(
                "select explained_by from mobile_transaction where explained_by is not null",
                row -> row.number("explained_by")));
    }

    BigDecimal sum(String column) {
        return caller.rounding()
                .money(sql.one(
                        "select coalesce(sum(" + column + "), 0) as sum from mobile_transaction",
                        row -> row.decimal("sum")));
    }

    List<MobileTransaction> where(String condition, @Nullable Object... parameters) {
        return sql.list("select * from mobile_transaction where " + condition, this::transaction, parameters);
    }

    private MobileTransaction transaction(Row row) {
        Rounding rounding = caller.rounding();
        String hindrance = row.textOrNull("hindrance");
        return new MobileTransaction(
                row.number("number"),
                row.choice("kind", MovementKind.class),
                row.text("reference"),
                row.choice("evidence", Evidence.class),
                row.instant("happened_at"),
                LocalDate.ofInstant(row.instant("happened_at"), caller.timeZone()),
                rounding.money(row.decimal("amount")),
                row.text("paid_for"),
                row.text("payer"),
                row.text("details"),
                row.numberOrNull("original"),
                rounding.money(row.decimal("reversed")),
                row.numberOrNull("receipt_number"),
                rounding.money(row.decimal("receipted")),
                row.textOrNull("account"),
                row.numberOrNull("explained_by"),
                hindrance == null ? null : json.read(hindrance, Text.class),
                rounding.money(row.decimal("held")),
                rounding.money(row.decimal("waiting")));
    }
}
