package org.tailrace.platform.tabular;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which of a row's cells are the headings of which columns. */
final class ColumnMap {
    private static final int LONGEST_HEADING = 200;
    private static final String ANY = "*";

    /** A unit or hint after a heading, unless it changes what the column means. */
    private static final Pattern ASIDE =
            Pattern.compile("(?i)\\s*[(\\[](?!\\s*(?:m?wh|m?w|prev\\w*|last|old)\\b)[^()\\[\\]]*[)\\]]\\W*$");

    private static final Pattern PLACE = Pattern.compile("#([1-9]\\d{0,2})");

    /** Several places, where a file has the same heading twice. */
    private final Map<String, List<Integer>> places = new HashMap<>();

    private int recognised;

    /** @param wordings from {@link #wordings} */
    ColumnMap(RawRow header, Map<FileColumn, List<String>> wordings, Map<String, String> chosen) {
        List<String> headings = header.cells().stream()
                .map(cell -> cell.text().length() > LONGEST_HEADING ? "" : cell.text())
                .toList();
        List<String> whole = headings.stream().map(Spelling::key).toList();
        List<String> bare = headings.stream()
                .map(heading -> Spelling.key(ASIDE.matcher(heading).replaceFirst("")))
                .toList();
        chosen.forEach((column, heading) -> choose(column, heading, headings, whole));
        Set<Integer> taken = new HashSet<>();
        // A meter's serial or a phone number may serve as the account too.
        wordings.keySet().stream()
                .filter(column -> column.type() != FileColumn.Type.IDENTIFIER)
                .forEach(column -> taken.addAll(places(column.name())));
        for (List<String> keys : List.of(whole, bare)) {
            wordings.forEach((column, usual) -> {
                if (!chosen.containsKey(column.name()) && !places.containsKey(column.name())) {
                    recognise(column.name(), usual, keys, taken);
                }
            });
        }
    }

    static Map<FileColumn, List<String>> wordings(List<FileColumn> columns) {
        Map<FileColumn, List<String>> wordings = new LinkedHashMap<>();
        columns.forEach(column -> wordings.put(
                column,
                column.wordings().stream()
                        .map(wording -> (wording.startsWith(ANY) ? ANY : "") + Spelling.key(wording))
                        .toList()));
        return wordings;
    }

    List<Integer> places(String column) {
        return places.getOrDefault(column, List.of());
    }

    /** How many columns were found by their words, which is what marks a row as the header. */
    int recognised() {
        return recognised;
    }

    private void choose(String column, String heading, List<String> headings, List<String> keys) {
        Matcher place = PLACE.matcher(heading);
        if (place.matches()) {
            int number = Integer.parseInt(place.group(1));
            if (number <= headings.size()) {
                places.put(column, List.of(number - 1));
            }
        } else if (!heading.equals(ReadOptions.NO_COLUMN)) {
            List<Integer> exact = find(heading, headings, Set.of());
            List<Integer> found = exact.isEmpty() ? find(Spelling.key(heading), keys, Set.of()) : exact;
            if (!found.isEmpty()) {
                places.put(column, found);
                recognised++;
            }
        }
    }

    private void recognise(String column, List<String> usual, List<String> keys, Set<Integer> taken) {
        for (String wording : usual) {
            List<Integer> found =
                    find(wording.startsWith(ANY) ? firstEndingIn(wording.substring(1), keys) : wording, keys, taken);
            if (!found.isEmpty()) {
                places.put(column, found);
                taken.addAll(found);
                recognised++;
                return;
            }
        }
    }

    private static String firstEndingIn(String end, List<String> keys) {
        return keys.stream().filter(key -> key.endsWith(end)).findFirst().orElse("");
    }

    private static List<Integer> find(String wanted, List<String> headings, Set<Integer> taken) {
        if (wanted.isEmpty() || !headings.contains(wanted)) {
            return List.of();
        }
        return IntStream.range(0, headings.size())
                .filter(place -> headings.get(place).equals(wanted) && !taken.contains(place))
                .boxed()
                .toList();
    }
}
