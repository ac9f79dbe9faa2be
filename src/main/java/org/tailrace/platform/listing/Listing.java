package org.tailrace.platform.listing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One page of a list, as the {@code listing} tag draws it. */
public record Listing(
        List<Heading> headings,
        List<List<Cell>> rows,
        String search,
        List<Map.Entry<String, String>> kept,
        int total,
        int matching,
        int page,
        int pages,
        @Nullable String previousUrl,
        @Nullable String nextUrl,
        String csvUrl,
        String xlsxUrl) {

    /** {@code sorted} is as {@code aria-sort} has it. */
    public record Heading(String label, String url, String sorted, boolean figure) {}

    /** A value, and where it leads. */
    public record Cell(String label, String text, @Nullable String url, boolean figure, boolean date) {
        private static final int HALF_A_PHONE = 36;

        /** The cell's class in the style sheet. */
        public String style() {
            return figure ? "figure" : date ? "nowrap" : text.length() > HALF_A_PHONE ? "long" : "";
        }
    }
}
