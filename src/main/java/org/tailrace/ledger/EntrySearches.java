package org.tailrace.ledger;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;

/** Picks out the entries that a day book or an audit lists. */
@ApplicationScoped
public class EntrySearches {
    private static final String SUMS = """
            lateral (select sum(greatest(amount, 0)) as amount, (array_agg(customer_id order by customer_id))[1] as customer_id
                     from journal_line where entry_number = e.number) sums""";

    /**
     * An entry, or a batch that is shown as one.
     *
     * @param amount the debits of all its entries
     */
    public record FoundEntry(
            long number,
            LocalDate date,
            String memo,
            BigDecimal amount,
            @Nullable Long customerId,
            @Nullable Long corrects,
            LocalDate recordedOn,
            String recordedBy,
            long entries,
            long lastNumber) {}

    /**
     * An entry's lines added up by standard account, debits above zero.
     *
     * @param undoes a reversal, but not the reversal of one
     */
    public record EntrySplit(long number, boolean undoes, String reference, Map<StandardAccount, BigDecimal> amounts) {}

    private final Sql sql;
    private final Caller caller;

    EntrySearches(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Reversals dated on these days, and later ones that undo an entry of these days. */
    @Reads(ACCOUNTANT)
    public List<FoundEntry> reversals(LocalDate from, LocalDate to) {
        return where(
                "is_reversal and posted_on >= ? and (posted_on <= ? or (select posted_on from journal_entry where number = e.corrects) between ? and ?)",
                from,
                to,
                from,
                to);
    }

    /** Without their reversals. */
    @Reads(ACCOUNTANT)
    public List<FoundEntry> ofKind(String kind, LocalDate from, LocalDate to) {
        return where("not is_reversal and kind = ? and posted_on between ? and ?", kind, from, to);
    }

    /** Those that debit one of the accounts, whatever their kind, other than reversals and year ends. */
    @Reads(ACCOUNTANT)
    public List<FoundEntry> debiting(Collection<String> codes, LocalDate from, LocalDate to) {
        return where("""
                not is_reversal and kind <> ? and number = any(array(
                    select entry_number from journal_line where account_code = any(?) and posted_on between ? and ? and amount > 0))""", ClosedPeriods.YEAR_END, SqlArray.ofTexts(codes), from, to);
    }

    /**
     * Those recorded on a later day than their date. A batch is the entries of one kind and date that one person
     * recorded on one day.
     *
     * @param mostApart a larger batch is given as one
     */
    @Reads(ACCOUNTANT)
    public List<FoundEntry> backDated(LocalDate from, LocalDate to, int mostApart) {
        List<FoundEntry> late = new ArrayList<>();
        Map<List<Object>, List<FoundEntry>> batches = new LinkedHashMap<>();
        sql.each(
                "select e.*, sums.* from journal_entry e, " + SUMS + " where posted_on between ? and ? order by number",
                row -> {
                    FoundEntry entry = found(row);
                    if (entry.recordedOn().isAfter(entry.date())) {
                        List<FoundEntry> batch = batches.computeIfAbsent(
                                List.of(
                                        row.text("kind"),
                                        row.flag("is_reversal"),
                                        entry.date(),
                                        entry.recordedOn(),
                                        entry.recordedBy()),
                                key -> new ArrayList<>());
                        batch.add(entry);
                        if (batch.size() > mostApart || batch.get(0).entries() > 1) {
                            FoundEntry all =
                                    batch.stream().reduce(EntrySearches::joined).orElseThrow();
                            batch.clear();
                            batch.add(all);
                        }
                    }
                },
                from,
                to);
        batches.values().forEach(late::addAll);
        late.sort(Comparator.comparingLong(FoundEntry::number));
        return late;
    }

    /** The entries of a kind, reversals too, in the order posted. */
    @Reads({CLERK, ACCOUNTANT})
    public List<EntrySplit> splits(String kind, LocalDate from, LocalDate to) {
        List<EntrySplit> splits = new ArrayList<>();
        Map<String, StandardAccount> standard = new HashMap<>();
        sql.each(
                """
                select number, reference, account_code, amount,
                       is_reversal and amount <> (select amount from journal_line where entry_number = l.origin and line_number = l.line_number) as undoes
                from journal_entry e, lateral (
                    select * from journal_line where entry_number = e.number offset 0) l
                where kind = ? and e.posted_on between ? and ? order by number""",
                row -> {
                    if (splits.isEmpty() || splits.get(splits.size() - 1).number() != row.number("number")) {
                        splits.add(new EntrySplit(
                                row.number("number"),
                                row.flag("undoes"),
                                row.text("reference"),
                                new EnumMap<>(StandardAccount.class)));
                    }
                    splits.get(splits.size() - 1)
                            .amounts()
                            .merge(
                                    standard.computeIfAbsent(row.text("account_code"), StandardAccount::over),
                                    row.decimal("amount"),
                                    BigDecimal::add);
                },
                kind,
                from,
                to);
        return splits;
    }

    private List<FoundEntry> where(String condition, Object... values) {
        return sql.list(
                "select e.*, sums.* from journal_entry e, " + SUMS + " where " + condition + " order by number",
                this::found,
                values);
    }

    private FoundEntry found(Row row) {
        return new FoundEntry(
                row.number("number"),
                row.date("posted_on"),
                row.text("memo"),
                caller.rounding().money(row.decimal("amount")),
                row.numberOrNull("customer_id"),
                row.numberOrNull("corrects"),
                LocalDate.ofInstant(row.instant("recorded_at"), caller.timeZone()),
                row.text("recorded_by"),
                1,
                row.number("number"));
    }

    private static FoundEntry joined(FoundEntry first, FoundEntry next) {
        return new FoundEntry(
                first.number(),
                first.date(),
                first.memo(),
                first.amount().add(next.amount()),
                null,
                null,
                first.recordedOn(),
                first.recordedBy(),
                first.entries() + next.entries(),
                next.lastNumber());
    }
}
