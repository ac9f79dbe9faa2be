package org.tailrace.metering.imports;

import java.util.HashMap;
import java.util.Map;

/** Which row of the file first spoke of a stored record. Ids have no gaps, so pages of them take four bytes a row. */
final class RowsById {
    private static final int PAGE = 256;

    private final Map<Long, int[]> pages = new HashMap<>();

    /** Zero if none did. */
    int get(long id) {
        int[] page = pages.get(id / PAGE);
        return page == null ? 0 : page[(int) (id % PAGE)];
    }

    void putIfAbsent(long id, int row) {
        if (get(id) == 0) {
            pages.computeIfAbsent(id / PAGE, first -> new int[PAGE])[(int) (id % PAGE)] = row;
        }
    }
}
