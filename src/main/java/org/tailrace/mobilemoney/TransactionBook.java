package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.References;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Stores mobile-money transactions, and reads them back. */
@Singleton
class TransactionBook {
    private final Sql sql;
    private final Json json;
    private final Caller caller;

    TransactionBook(Sql sql, Json json, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    long add(Reported told, Evidence evidence) {
        long number = sql.next("mobile_transaction", "number");
        sql.execute(
                """
                insert into mobile_transaction (number, kind, reference, reference_key, evidence, happened_at, amount, paid_for,
                    payer, details, reverses_key)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::text)""",
                number,
                told.kind(),
                told.reference(),
                References.key(told.reference()),
                evidence,
                requireNonNullElse(told.at(), caller.now()),
                told.amount(),
                told.paidFor(),
                told.payer(),
                told.details(),
                told.reverses() == null ? null : References.key(told.reverses()));
        return number;
    }

    void grown(long first, int added) {
        sql.grown(first, added, "mobile_transaction");
    }

    /** Better evidence has the last word on the amount and the time, and fills in the words that were lacking. */
    void confirm(long number, Reported told, Evidence evidence) {
        sql.execute("""
                update mobile_transaction set evidence = ?, amount = ?, happened_at = coalesce(?::timestamptz, happened_at),
                    paid_for = coalesce(nullif(paid_for, ''), ?), payer = coalesce(nullif(payer, ''), ?),
                    details = coalesce(nullif(details, ''), ?)
                where number = ?""", evidence, told.amount(), told.at(), told.paidFor(), told.payer(), told.details(), number);
    }

    /** @param receipt absent when the one that stood has been reversed */
    void setReceipt(MobileTransaction payment, @Nullable Receipt receipt) {
        BigDecimal receipted = receipt == null ? BigDecimal.ZERO : receipt.amount();
        sql.execute(
                """
                update mobile_transaction set receipt_number = ?::bigint, receipted = ?, account = ?::text, amount = ?, hindrance = null
                where number = ?""",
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

    Optional<MobileTransaction> find(Reported told) {
        return where(
                        "reference_key = ? and kind = ? and (kind <> 'FEE' or amount = ?)",
                        References.key(told.reference()),
                        told.kind(),
                        told.amount())
                .stream()
                .findFirst();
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
