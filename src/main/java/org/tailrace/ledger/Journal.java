package org.tailrace.ledger;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.ChainLink;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Stores journal entries as a hash chain, and reads them back. */
@Singleton
class Journal {
    private static final String ENTRIES = """
            select e.*, l.line_number, l.account_code, l.amount, l.customer_id, l.due_on, l.origin
            from journal_entry e join journal_line l on l.scheme_id = e.scheme_id and l.entry_number = e.number
            where e.number between ? and ? order by e.number, l.line_number""";

    private final Sql sql;
    private final Caller caller;

    Journal(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** Returns the first entry's number; the others follow it. */
    long append(List<NewEntry> entries) {
        Link last = sql.first(
                        "select number, hash from journal_entry order by number desc limit 1",
                        row -> new Link(row.number("number"), row.bytes("hash")))
                .orElseGet(() -> new Link(0, ChainLink.start()));
        Instant now = caller.now();
        String by = caller.name();
        List<JournalEntry> numbered = new ArrayList<>();
        List<byte[]> hashes = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        byte[] hash = last.hash;
        for (NewEntry content : entries) {
            long number = last.number + numbered.size() + 1;
            Long corrects = content.corrects();
            JournalEntry entry = new JournalEntry(
                    number, corrects == null ? number : get(corrects).origin(), content, now, by);
            hash = entry.hashAfter(hash);
            numbered.add(entry);
            hashes.add(hash);
            for (int i = 0; i < content.postings().size(); i++) {
                lines.add(new Line(entry, i + 1, content.postings().get(i)));
            }
        }
        sql.execute(
                """
                with entries as (
                    insert into journal_entry (recorded_at, recorded_by, number, posted_on, kind, reference, memo, corrects, is_reversal,
                                               line_count, hash)
                    select ?, ?, * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?))
                insert into journal_line (entry_number, origin, posted_on, line_number, account_code, amount, customer_id, due_on)
                select * from unnest(?, ?, ?, ?, ?, ?, ?, ?)""",
                now,
                by,
                SqlArray.of("int8", numbered, JournalEntry::number),
                SqlArray.of("date", entries, NewEntry::date),
                SqlArray.of("text", entries, entry -> entry.voucher().kind()),
                SqlArray.of("text", entries, entry -> entry.voucher().reference()),
                SqlArray.of("text", entries, entry -> entry.voucher().memo()),
                SqlArray.of("int8", entries, NewEntry::corrects),
                SqlArray.of("bool", entries, NewEntry::isReversal),
                SqlArray.of("int4", entries, entry -> entry.postings().size()),
                SqlArray.of("bytea", hashes, bytes -> bytes),
                SqlArray.of("int8", lines, line -> line.entry().number()),
                SqlArray.of("int8", lines, line -> line.entry().origin()),
                SqlArray.of("date", lines, line -> line.entry().content().date()),
                SqlArray.of("int4", lines, Line::number),
                SqlArray.of("text", lines, line -> line.posting().account()),
                SqlArray.of("numeric", lines, line -> line.posting().amount()),
                SqlArray.of("int8", lines, line -> line.posting().customerId()),
                SqlArray.of("date", lines, line -> line.posting().dueOn()));
        sql.grown(last.number + 1, entries.size(), "journal_entry", "journal_line", "customer_balance");
        return last.number + 1;
    }

    JournalEntry get(long number) {
        List<JournalEntry> found = new ArrayList<>();
        each(number, number, (entry, hash) -> found.add(entry));
        return found.stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("ledger.entry.unknown", String.valueOf(number)));
    }

    /** Gives each entry in the range with its stored hash, in order. */
    void each(long from, long to, BiConsumer<JournalEntry, byte[]> action) {
        List<Posting> postings = new ArrayList<>();
        sql.each(
                ENTRIES,
                row -> {
                    postings.add(new Posting(
                            row.text("account_code"),
                            row.decimal("amount"),
                            row.numberOrNull("customer_id"),
                            row.dateOrNull("due_on")));
                    if (row.integer("line_number") >= row.integer("line_count")) {
                        NewEntry content = new NewEntry(
                                row.date("posted_on"),
                                new Voucher(row.text("kind"), row.text("reference"), row.text("memo")),
                                postings,
                                row.numberOrNull("corrects"),
                                row.flag("is_reversal"));
                        action.accept(
                                new JournalEntry(
                                        row.number("number"),
                                        row.number("origin"),
                                        content,
                                        row.instant("recorded_at"),
                                        row.text("recorded_by")),
                                row.bytes("hash"));
                        postings.clear();
                    }
                },
                from,
                to);
    }

    private record Line(JournalEntry entry, int number, Posting posting) {}

    private static final class Link {
        private final long number;
        private final byte[] hash;

        Link(long number, byte[] hash) {
            this.number = number;
            this.hash = hash;
        }
    }
}
