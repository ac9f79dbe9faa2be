package org.tailrace.accounting.bank;

import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Stores statement lines and what they are matched with. Call it from inside a service. */
@Singleton
class BankLines {
    private static final String LINES = """
            select l.*, (select string_agg(entry::text, ' ' order by entry) from bank_match where line = l.number) as entries
            from bank_line l
            """;

    private final Sql sql;

    BankLines(Sql sql) {
        this.sql = sql;
    }

    /** Oldest first. */
    List<BankLine> of(String account) {
        return sql.list(LINES + "where account = ? order by dated, number", BankLines::line, account);
    }

    BankLine get(long number) {
        return sql.first(LINES + "where number = ?", BankLines::line, number)
                .orElseThrow(() -> Refusal.notFound("accounting.bank.unknownLine"));
    }

    long countUnmatched() {
        return sql.one(
                "select count(*) from bank_line l where not exists (select from bank_match where line = l.number)",
                row -> row.number("count"));
    }

    /** They are numbered in this order, whatever numbers they come with. */
    void add(List<BankLine> lines) {
        sql.execute(
                """
                insert into bank_line (number, account, dated, amount, reference, description, balance)
                select ? + place - 1, account, dated, amount, reference, description, balance
                from unnest(?, ?, ?, ?, ?, ?) with ordinality as l (account, dated, amount, reference, description, balance, place)""",
                sql.next("bank_line", "number"),
                SqlArray.of("text", lines, BankLine::account),
                SqlArray.of("date", lines, BankLine::date),
                SqlArray.of("numeric", lines, BankLine::amount),
                SqlArray.of("text", lines, BankLine::reference),
                SqlArray.of("text", lines, BankLine::description),
                SqlArray.of("numeric", lines, BankLine::balance));
    }

    void match(String account, Map<Long, Long> linesByEntry) {
        sql.execute(
                "insert into bank_match (account, entry, line) select ?, * from unnest(?, ?)",
                account,
                SqlArray.ofIds(linesByEntry.keySet()),
                SqlArray.ofIds(linesByEntry.values()));
    }

    void unmatch(long line) {
        sql.execute("delete from bank_match where line = ?", line);
    }

    void remove(long line) {
        sql.execute("delete from bank_line where number = ?", line);
    }

    private static BankLine line(Row row) {
        String entries = row.textOrNull("entries");
        return new BankLine(
                row.number("number"),
                row.text("account"),
                row.date("dated"),
                row.decimal("amount"),
                row.text("reference"),
                row.text("description"),
                row.decimalOrNull("balance"),
                entries == null
                        ? List.of()
                        : Arrays.stream(entries.split(" ", -1))
                                .map(Long::valueOf)
                                .toList());
    }
}
