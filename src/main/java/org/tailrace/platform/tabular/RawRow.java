package org.tailrace.platform.tabular;

import java.util.List;

/** A row's cells, and its number as a spreadsheet shows it. */
record RawRow(int number, List<RawCell> cells) {
    RawCell cell(int place) {
        return place < cells.size() ? cells.get(place) : RawCell.EMPTY;
    }

    /** Up to the last cell that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> filled() {
        return cells.stream().map(RawCell::text).filter(text -> !text.isEmpty()).toList();
    }
}
