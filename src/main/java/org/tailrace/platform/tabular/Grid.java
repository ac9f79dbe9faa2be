package org.tailrace.platform.tabular;

import java.util.function.Predicate;

/** Rows of cells that can be read again and again: a sheet of a workbook, or a text file cut at one separator. */
interface Grid {
    /** Gives each row that holds something, for as long as the reader answers true. */
    void each(Predicate<RawRow> reader);

    /** Empty for a text file. */
    String sheetName();
}
