package org.tailrace.mobilemoney.statement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A statement's balances, followed from row to row. Rows of the same second come in any order, so each is joined to
 * whichever row ends with the balance that it starts from.
 *
 * @param closing absent if no row has a balance
 * @param afterGap the first row that follows no other, apart from the very first: rows are missing before it
 */
record RunningBalance(
        @Nullable BigDecimal closing, @Nullable StatementRow afterGap) {
    /** @param rows oldest first */
    static RunningBalance of(List<StatementRow> rows) {
        List<StatementRow> stated =
                rows.stream().filter(row -> row.balance() != null).toList();
        if (stated.isEmpty()) {
            return new RunningBalance(null, null);
        }
        List<StatementRow> newestFirst = new ArrayList<>(stated);
        Collections.reverse(newestFirst);
        List<StatementRow> starts = unjoined(stated, RunningBalance::before, RunningBalance::after);
        List<StatementRow> ends = unjoined(newestFirst, RunningBalance::after, RunningBalance::before);
        // With no loose end, the statement closes at the balance that it opened with.
        BigDecimal closing = ends.isEmpty() ? after(newestFirst.get(0)) : after(ends.get(0));
        return new RunningBalance(closing, starts.size() > 1 && stated.size() == rows.size() ? starts.get(1) : null);
    }

    /** By the times, or where those do not tell, by the balances. */
    static List<StatementRow> oldestFirst(List<StatementRow> inFile) {
        List<StatementRow> rows = new ArrayList<>(inFile);
        Comparator<StatementRow> byTime =
                Comparator.comparing(StatementRow::at, Comparator.nullsLast(Comparator.naturalOrder()));
        if (rows.size() > 1) {
            int order = byTime.compare(rows.get(0), rows.get(rows.size() - 1));
            if (order > 0 || (order == 0 && follows(rows.get(0), rows.get(1)) && !follows(rows.get(1), rows.get(0)))) {
                Collections.reverse(rows);
            }
        }
        rows.sort(byTime);
        return rows;
    }

    /** Of rows with the same figure, those nearest the start of the list are the ones left over. */
    private static List<StatementRow> unjoined(
            List<StatementRow> rows,
            Function<StatementRow, BigDecimal> own,
            Function<StatementRow, BigDecimal> others) {
        Map<BigDecimal, Integer> spare = new HashMap<>();
        for (StatementRow row : rows) {
            spare.merge(own.apply(row), 1, Integer::sum);
            spare.merge(others.apply(row), -1, Integer::sum);
        }
        return rows.stream()
                .filter(row -> spare.merge(own.apply(row), -1, Integer::sum) >= 0)
                .toList();
    }

    private static boolean follows(StatementRow later, StatementRow earlier) {
        return later.balance() != null
                && earlier.balance() != null
                && before(later).compareTo(after(earlier)) == 0;
    }

    private static BigDecimal before(StatementRow row) {
        return after(row).subtract(row.moved());
    }

    private static BigDecimal after(StatementRow row) {
        return requireNonNull(row.balance());
    }
}
