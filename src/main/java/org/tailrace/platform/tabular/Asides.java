package org.tailrace.platform.tabular;

import java.util.List;
import java.util.regex.Pattern;

/** Knows the rows that stand among a table's rows without being any of them. */
final class Asides {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(?:(?:grand|sub)[ -]?)?(?:totals?|totaux|totales|sum|somme|suma|jumlah?|ລວມ|รวม|សរុប|जम्मा)(?:[ :.(].*)?");

    /** Units, the pattern of a date, a rule of dashes, or the width and type that USGS files give each column. */
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[].*[)\\]]|[-=_:%]+|\\d{1,2}[sdn]|[km]?(?:wh?|va?|a)|hz"
                    + "|m|mm|km|kg|h|l/s|m[3³]/s|cfs|text|number|date|units?|[dmy]{1,4}[-/.][dmy]{1,3}[-/.][dmy]{1,4}|\\p{Sc}");

    private Asides() {}

    static boolean isComment(RawRow row) {
        String first = row.cell(0).text();
        return row.width() == 1 && (first.equals("#") || first.startsWith("# ") || first.startsWith("```"));
    }

    /** As a printed list has at the top of each page. */
    static boolean repeats(RawRow header, RawRow row) {
        int last = header.width() - 1;
        return row.cell(last).equals(header.cell(last)) && row.filled().equals(header.filled());
    }

    static boolean isUnits(RawRow row, String currency) {
        return row.filled().stream()
                .allMatch(text -> text.equals(currency) || UNIT.matcher(text).matches());
    }

    /** A customer may be called Total, so the row must hold nothing else but figures. */
    static boolean isTotal(RawRow row, List<Integer> placesOfWords) {
        int label = 0;
        while (row.cell(label).isEmpty()) {
            label++;
        }
        for (int place : placesOfWords) {
            if (place != label && !row.cell(place).isEmpty()) {
                return false;
            }
        }
        return TOTAL.matcher(row.cell(label).text()).matches();
    }
}
