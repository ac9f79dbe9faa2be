package org.tailrace.platform.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A table, or blocks side by side. A cell is a block, or a value to write as {@link Words}. A row with fewer cells than
 * there are columns gives the spare columns to its first cell.
 */
public final class Grid extends Block {
    private static final float GUTTER = 6;

    private enum Kind {
        HEAD,
        BODY,
        TOTAL
    }

    private record GridRow(Kind kind, List<Block> cells) {}

    private final float[] shares;
    private final Set<Integer> figures = new HashSet<>();
    private final List<GridRow> rows = new ArrayList<>();
    private boolean ruled;
    private boolean squared;
    private float leastRowHeight;

    /** @param shares each column's share of the width */
    public Grid(float... shares) {
        this.shares = shares.clone();
    }

    /** The columns, from 0, whose values line up on the right. Say so before adding rows. */
    public Grid figures(int... columns) {
        Arrays.stream(columns).forEach(figures::add);
        return this;
    }

    /** With a thin line under each row. */
    public Grid ruled() {
        ruled = true;
        return this;
    }

    /** With thin lines between the columns too, for a sheet of figures to fill in by hand. */
    public Grid squared() {
        squared = true;
        return ruled();
    }

    /** Room to write in by hand. */
    public Grid rowsAtLeast(float points) {
        leastRowHeight = points;
        return this;
    }

    /** Bold, and repeated on each page that the table runs on to. */
    public Grid head(@Nullable Object... cells) {
        return add(Kind.HEAD, cells);
    }

    public Grid row(@Nullable Object... cells) {
        return add(Kind.BODY, cells);
    }

    /** Bold, under a line. */
    public Grid total(@Nullable Object... cells) {
        return add(Kind.TOTAL, cells);
    }

    private Grid add(Kind kind, @Nullable Object[] cells) {
        if (cells.length == 0 || cells.length > shares.length) {
            throw new IllegalArgumentException(cells.length + " cells for " + shares.length + " columns");
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] instanceof Block block) {
                blocks.add(block);
            } else {
                Words words = kind == Kind.BODY
                        ? Words.of(cells[i])
                        : Words.of(cells[i]).bold();
                blocks.add(figures.contains(i == 0 ? 0 : i + shares.length - cells.length) ? words.right() : words);
            }
        }
        rows.add(new GridRow(kind, blocks));
        return this;
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        float[] edges = new float[shares.length + 1];
        for (int i = 0; i < shares.length; i++) {
            edges[i + 1] = edges[i] + shares[i];
        }
        float unit = (width + GUTTER) / edges[shares.length];
        for (int i = 0; i < edges.length; i++) {
            edges[i] *= unit;
        }
        List<Strip> strips = new ArrayList<>();
        Strip head = null;
        for (GridRow row : rows) {
            Strip strip = strip(row, type, edges, width);
            if (row.kind() == Kind.HEAD) {
                head = strip;
                strips.add(strip.withNext());
            } else {
                strips.add(strip.under(head));
            }
        }
        return strips;
    }

    private Strip strip(GridRow row, Typesetter type, float[] edges, float width) {
        int spare = shares.length - row.cells().size();
        IntUnaryOperator firstColumn = cell -> cell == 0 ? 0 : cell + spare;
        List<Strip> cells = new ArrayList<>();
        float tallest = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            float room = Math.max(1, edges[i + spare + 1] - edges[firstColumn.applyAsInt(i)] - GUTTER);
            cells.add(Strip.of(row.cells().get(i).layOut(type, room)));
            tallest = Math.max(tallest, cells.get(i).height());
        }
        float least = row.kind() == Kind.BODY ? leastRowHeight : 0;
        float height = Math.max(least, tallest + (ruled || row.kind() != Kind.BODY ? 4 : 0));
        float padding = (height - tallest) / 2;
        return new Strip(height, (page, left, top) -> {
            for (int i = 0; i < cells.size(); i++) {
                cells.get(i).draw(page, left + edges[firstColumn.applyAsInt(i)], top - padding);
                if (squared && i > 0) {
                    Strip.upright(page, left + edges[firstColumn.applyAsInt(i)] - GUTTER / 2, top, height);
                }
            }
            if (row.kind() == Kind.TOTAL) {
                Strip.rule(page, left, top, width, 0.6f);
            } else if (row.kind() == Kind.HEAD || ruled) {
                Strip.rule(page, left, top - height, width, row.kind() == Kind.HEAD ? 0.6f : 0.2f);
            }
        });
    }
}
