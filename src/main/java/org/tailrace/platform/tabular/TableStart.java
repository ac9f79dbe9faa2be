package org.tailrace.platform.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/**
 * Where a file's table is: in which sheet or at which separator, and under which row of headings.
 *
 * @param alike how many of the first rows are as wide as the header, which decides when no heading is known
 */
record TableStart(Grid grid, RawRow header, ColumnMap map, int alike) {
    private static final int ROWS_SEARCHED = 100;

    /** The row with the most known headings, and the first such if several have as many. */
    static TableStart find(List<Grid> grids, List<FileColumn> columns, ReadOptions options) {
        Map<FileColumn, List<String>> wordings = ColumnMap.wordings(columns);
        TableStart best = null;
        Refusal unreadable = null;
        for (Grid grid : grids) {
            List<RawRow> rows = new ArrayList<>();
            try {
                sample(grid, options.headerRow(), rows);
            } catch (Refusal refused) {
                // A wrong separator trips over quotes. If this grid is chosen all the same, reading it says so again.
                unreadable = unreadable == null ? refused : unreadable;
                if (refused.kind() == Refusal.Kind.TOO_LARGE) {
                    throw refused;
                }
            }
            if (!rows.isEmpty()) {
                TableStart start = within(grid, rows, wordings, options);
                boolean isPossible = grids.size() == 1 || start.isPlausible();
                best = isPossible && (best == null || start.beats(best)) ? start : best;
            }
        }
        if (unreadable != null && (best == null || best.header().width() < 2)) {
            throw unreadable;
        } else if (best == null) {
            Integer row = options.headerRow();
            throw row == null
                    ? FileFaults.fatal(1, "tabular.empty")
                    : FileFaults.fatal(row, "tabular.header.noSuchRow");
        }
        return best;
    }

    private static void sample(Grid grid, @Nullable Integer headerRow, List<RawRow> rows) {
        grid.each(row -> {
            if (headerRow == null ? !Asides.isComment(row) : row.number() >= headerRow) {
                rows.add(row);
            }
            return rows.size() < ROWS_SEARCHED;
        });
    }

    private static TableStart within(
            Grid grid, List<RawRow> rows, Map<FileColumn, List<String>> wordings, ReadOptions options) {
        List<RawRow> candidates = options.headerRow() == null ? rows : rows.subList(0, 1);
        RawRow header = candidates.get(0);
        ColumnMap map = new ColumnMap(header, wordings, options.mapping());
        RawRow widest = header;
        for (RawRow row : candidates) {
            ColumnMap other = new ColumnMap(row, wordings, options.mapping());
            if (other.recognised() > map.recognised()) {
                header = row;
                map = other;
            }
            // A heading or two may be blank, so a row of values must be well wider to displace the row above it.
            widest = 2 * row.filled().size() > 3 * widest.filled().size() ? row : widest;
        }
        // One known word may as well be a title, or a value.
        if (map.recognised() < 2) {
            header = widest;
            map = new ColumnMap(header, wordings, options.mapping());
        }
        int width = header.cells().size();
        int alike = width < 2
                ? 0
                : (int) rows.stream().filter(row -> row.cells().size() == width).count();
        return new TableStart(grid, header, map, alike);
    }

    private boolean isPlausible() {
        return !(grid instanceof DelimitedText text) || text.hasUsualSeparator() || map.recognised() > 1;
    }

    private boolean beats(TableStart other) {
        if (grid instanceof DelimitedText text && !text.hasUsualSeparator()) {
            return other.alike == 0;
        } else if (map.recognised() != other.map.recognised()) {
            return map.recognised() > other.map.recognised();
        }
        return grid instanceof DelimitedText && alike > other.alike;
    }
}
