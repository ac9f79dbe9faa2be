package org.tailrace.accounting.vouchers;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.Reversal;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** The numbered series of vouchers. */
@ApplicationScoped
public class VoucherBook {
    /** The voucher kind of their journal entries. */
    public static final String KIND = "voucher";

    private static final String VOUCHERS = """
            select v.*, r.entry as reversal_entry, r.reason, r.reversed_at, r.reversed_by
            from voucher v left join voucher_reversal r using (scheme_id, number)
            """;

    private final Ledger ledger;
    private final Bookkeeper bookkeeper;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    VoucherBook(Ledger ledger, Bookkeeper bookkeeper, AuditTrail audit, Messages messages, Sql sql, Caller caller) {
        this.ledger = ledger;
        this.bookkeeper = bookkeeper;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    /** Numbers and posts a voucher, for the services that have checked it. One dated in a closed month is posted in the open one. */
    @Writes
    public MoneyVoucher issue(VoucherDraft draft) {
        BigDecimal amount = caller.scheme().money("amount", draft.amount());
        long number = sql.next("voucher", "number");
        String memo = memo(number, draft);
        long entry;
        try {
            entry = ledger.post(NewEntry.of(
                    ledger.openDate(draft.date()),
                    new Voucher(KIND, String.valueOf(number), memo),
                    List.of(Posting.debit(draft.to(), amount), Posting.credit(draft.from(), amount))));
        } catch (Refusal notHeld) {
            throw notHeld.at("amount");
        }
        sql.execute(
                """
                insert into voucher (number, kind, dated, amount, from_account, to_account, party, description, reference, due_on,
                                     settles, entry, recorded_at, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                number,
                draft.kind(),
                draft.date(),
                amount,
                draft.from(),
                draft.to(),
                draft.party(),
                draft.description(),
                draft.reference(),
                draft.dueOn(),
                draft.settles(),
                entry,
                caller.now(),
                caller.name());
        audit.record(subject(number), "accounting.audit.voucher", memo, amount);
        return get(number);
    }

    @Reads(ACCOUNTANT)
    public MoneyVoucher get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("accounting.voucher.unknown", String.valueOf(number)));
    }

    /** In the order of their numbers, reversed ones too. */
    @Reads(ACCOUNTANT)
    public List<MoneyVoucher> between(LocalDate from, LocalDate to) {
        return where("dated between ? and ? order by number", from, to);
    }

    @Reads(ACCOUNTANT)
    public List<MoneyVoucher> numbered(Collection<Long> numbers) {
        return where("number = any(?) order by number", SqlArray.ofIds(numbers));
    }

    /** In the order of their numbers, of one month or kind or of all. */
    @Reads(ACCOUNTANT)
    public Slice<MoneyVoucher> list(@Nullable Period period, @Nullable VoucherKind kind, Cursor cursor) {
        return cursor.slice(
                where(
                        """
                        number > ? and kind = coalesce(?, kind)
                        and dated between coalesce(?::date, '-infinity') and coalesce(?::date, 'infinity') order by number limit ?""",
                        cursor.afterNumber(0),
                        kind,
                        period == null ? null : period.first(),
                        period == null ? null : period.last(),
                        cursor.fetch()),
                MoneyVoucher::number);
    }

    List<MoneyVoucher> where(String condition, @Nullable Object... values) {
        Map<String, String> names = bookkeeper.names();
        return sql.list(
                VOUCHERS + "where " + condition,
                row -> new MoneyVoucher(
                        row.number("number"),
                        row.choice("kind", VoucherKind.class),
                        row.date("dated"),
                        row.decimal("amount"),
                        side(row.text("from_account"), names),
                        side(row.text("to_account"), names),
                        row.textOrNull("party"),
                        row.textOrNull("description"),
                        row.textOrNull("reference"),
                        row.dateOrNull("due_on"),
                        row.numberOrNull("settles"),
                        row.number("entry"),
                        row.instant("recorded_at"),
                        row.text("recorded_by"),
                        Reversal.of(row)),
                values);
    }

    static String subject(long number) {
        return KIND + ":" + number;
    }

    private static MoneyVoucher.Side side(String code, Map<String, String> names) {
        return new MoneyVoucher.Side(code, names.getOrDefault(code, code));
    }

    /** It holds the reference, by which a bank statement's line finds it. */
    private String memo(long number, VoucherDraft draft) {
        String details = Stream.of(
                        requireNonNullElse(draft.party(), messages.show(draft.kind())),
                        draft.description(),
                        draft.reference())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        return messages.get("accounting.voucher.memo", String.valueOf(number), details);
    }
}
