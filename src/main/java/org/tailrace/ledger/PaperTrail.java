package org.tailrace.ledger;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.money.Rounding;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Text;

/** Compares a feature's papers, such as its bills, with the journal entries of their kind, both ways. */
@ApplicationScoped
public class PaperTrail {
    /** Which figure of an entry a paper's amount must equal. */
    public enum Measure {
        /** What the entry adds to the customer's balance. */
        OWED("account_code = '" + StandardAccount.RECEIVABLE.code() + "'"),
        /** Its debits, other than to customers' accounts. */
        RECEIVED("amount > 0 and customer_id is null"),
        /** All its debits. */
        TOTAL("amount > 0");

        private final String lines;

        Measure(String lines) {
            this.lines = lines;
        }
    }

    /**
     * What a paper says of one journal entry. What is null is not compared.
     *
     * @param reference the paper's number, as the entry's voucher has it
     * @param amount null for a reversal, which the totals leave out
     */
    public record Claim(
            String reference,
            long entry,
            @Nullable BigDecimal amount,
            @Nullable Long customerId,
            @Nullable LocalDate date) {
        public static Claim of(long number, long entry, BigDecimal amount) {
            return new Claim(String.valueOf(number), entry, amount, null, null);
        }

        public static Claim reversal(long number, long entry) {
            return new Claim(String.valueOf(number), entry, null, null, null);
        }

        public Claim forCustomer(long id) {
            return new Claim(reference, entry, amount, id, date);
        }

        public Claim dated(LocalDate day) {
            return new Claim(reference, entry, amount, customerId, day);
        }
    }

    private static final String ENTRIES = """
            select number, reference, posted_on, is_reversal, sums.* from journal_entry e, lateral (
                select coalesce(sum(amount) filter (where %s), 0) as amount, min(customer_id) as customer_id
                from journal_line where entry_number = e.number) sums
            where kind = any(?) order by number""";

    private final Sql sql;
    private final Caller caller;

    PaperTrail(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** @param name a key that names one paper by its number: "Bill {0}" */
    @Reads(ACCOUNTANT)
    public BooksComparison match(
            Text title, String name, Collection<String> kinds, Measure measure, List<Claim> claims) {
        Map<Long, Claim> unseen = new HashMap<>();
        NavigableMap<Long, Text> problems = new TreeMap<>();
        BigDecimal claimed = BigDecimal.ZERO;
        for (Claim claim : claims) {
            claimed = claimed.add(requireNonNullElse(claim.amount(), BigDecimal.ZERO));
            if (unseen.putIfAbsent(claim.entry(), claim) != null) {
                problems.put(claim.entry(), noEntry(name, claim));
            }
        }
        BigDecimal[] posted = {BigDecimal.ZERO};
        sql.each(
                ENTRIES.formatted(measure.lines),
                row -> {
                    long entry = row.number("number");
                    BigDecimal amount = row.decimal("amount");
                    if (!row.flag("is_reversal")) {
                        posted[0] = posted[0].add(amount);
                    }
                    compare(name, unseen.remove(entry), row, amount).ifPresent(problem -> problems.put(entry, problem));
                },
                SqlArray.ofTexts(kinds));
        unseen.forEach((entry, claim) -> problems.put(entry, noEntry(name, claim)));
        Rounding rounding = caller.rounding();
        return BooksComparison.of(
                title,
                BooksComparison.Figure.of("checks.onPapers", rounding.money(claimed)),
                BooksComparison.Figure.of("checks.inJournal", rounding.money(posted[0])),
                problems.values().stream().findFirst());
    }

    /** Whether a feature's own table is numbered from 1 with no gap. */
    @Reads(ACCOUNTANT)
    public BooksComparison numbering(Text title, String name, String table) {
        return sql.one(
                """
                select count(*) as papers, coalesce(max(number), 0) as last, min(place) filter (where place <> number) as missing
                from (select number, row_number() over (order by number) as place from %s) numbered""".formatted(table),
                row -> BooksComparison.of(
                        title,
                        BooksComparison.Figure.of("checks.lastNumber", row.number("last")),
                        BooksComparison.Figure.of("checks.onFile", row.number("papers")),
                        Optional.ofNullable(row.textOrNull("missing"))
                                .map(number -> Text.of("checks.missing", Text.of(name, number)))));
    }

    private static Optional<Text> compare(String name, @Nullable Claim claim, Row row, BigDecimal amount) {
        String entry = row.text("number");
        if (claim == null) {
            return Optional.of(Text.of("checks.noPaper", Text.of(name, row.text("reference")), entry));
        }
        Text paper = Text.of(name, claim.reference());
        BigDecimal claimed = claim.amount();
        if (claimed != null && claimed.compareTo(amount) != 0) {
            return Optional.of(Text.of("checks.otherAmount", paper, claimed, entry, amount));
        }
        Long customerId = row.numberOrNull("customer_id");
        boolean agrees = claim.reference().equals(row.text("reference"))
                && (claimed == null) == row.flag("is_reversal")
                && (claim.customerId() == null || customerId == null || customerId.equals(claim.customerId()))
                && (claim.date() == null || row.date("posted_on").equals(claim.date()));
        return agrees ? Optional.empty() : Optional.of(Text.of("checks.otherDetails", paper, entry));
    }

    private static Text noEntry(String name, Claim claim) {
        return Text.of("checks.noEntry", Text.of(name, claim.reference()), String.valueOf(claim.entry()));
    }
}
