package org.tailrace.platform.listing;

import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

/** Gives any list search, sorting, pages and export, by the query parameters {@code q, sort, page, export}. */
@Singleton
public class Listings {
    private static final int PAGE_ROWS = 50;

    private final Pages pages;
    private final Messages messages;
    private final Exports exports;

    Listings(Pages pages, Messages messages, Exports exports) {
        this.pages = pages;
        this.messages = messages;
        this.exports = exports;
    }

    /** The page, or the file if an export was asked for. Rows are held in memory, so bound a growing list by its period. */
    public <T> Response respond(
            String fileName, List<T> rows, List<Column<T>> columns, Function<Listing, TemplateInstance> page) {
        List<T> chosen = sorted(matching(rows, columns), columns);
        return switch (pages.query("export")) {
            case "csv" -> exports.csv(fileName, chosen, columns);
            case "xlsx" -> exports.xlsx(fileName, chosen, columns);
            default -> Pages.html(200, page.apply(listing(rows.size(), chosen, columns)));
        };
    }

    /** For a page that is shown again after its form was refused. */
    public <T> Listing of(List<T> rows, List<Column<T>> columns) {
        return listing(rows.size(), sorted(matching(rows, columns), columns), columns);
    }

    private <T> List<T> matching(List<T> rows, List<Column<T>> columns) {
        List<String> words = List.of(folded(pages.query("q")).split("\\s+", -1));
        if (pages.query("q").isEmpty()) {
            return rows;
        }
        return rows.stream()
                .filter(row -> {
                    String text = folded(columns.stream()
                            .map(column -> messages.show(column.value().of(row)))
                            .collect(Collectors.joining(" ")));
                    return words.stream().allMatch(text::contains);
                })
                .toList();
    }

    /** Without case or Latin accents, which few phones make easy to type. */
    public static String folded(String text) {
        return java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFD)
                .replaceAll("[\\u0300-\\u036f]", "")
                .toLowerCase(Locale.ROOT);
    }

    private <T> List<T> sorted(List<T> rows, List<Column<T>> columns) {
        int sort = number("sort");
        if (sort == 0 || Math.abs(sort) > columns.size()) {
            return rows;
        }
        Column<T> column = columns.get(Math.abs(sort) - 1);
        Comparator<T> order = Comparator.comparing(row -> column.value().of(row), Comparator.nullsFirst(this::compare));
        return rows.stream().sorted(sort > 0 ? order : order.reversed()).toList();
    }

    @SuppressWarnings("unchecked") // Both are of one class, which is Comparable.
    private int compare(Object one, Object other) {
        if (one instanceof Comparable<?> && !(one instanceof String) && one.getClass() == other.getClass()) {
            return ((Comparable<Object>) one).compareTo(other);
        }
        return messages.show(one).compareToIgnoreCase(messages.show(other));
    }

    private <T> Listing listing(int total, List<T> rows, List<Column<T>> columns) {
        int last = Math.max(1, (rows.size() + PAGE_ROWS - 1) / PAGE_ROWS);
        int page = Math.min(Math.max(1, number("page")), last);
        List<Listing.Heading> headings = IntStream.range(0, columns.size())
                .mapToObj(index -> heading(columns.get(index), index + 1))
                .toList();
        List<List<Listing.Cell>> cells = rows.stream()
                .skip((page - 1L) * PAGE_ROWS)
                .limit(PAGE_ROWS)
                .map(row -> columns.stream().map(column -> cell(column, row)).toList())
                .toList();
        return new Listing(
                headings,
                cells,
                pages.query("q"),
                pages.queryWithout(Set.of("q", "page", "export")),
                total,
                rows.size(),
                page,
                last,
                page > 1 ? pages.with("page", String.valueOf(page - 1)) : null,
                page < last ? pages.with("page", String.valueOf(page + 1)) : null,
                pages.with("export", "csv"),
                pages.with("export", "xlsx"));
    }

    private Listing.Heading heading(Column<?> column, int place) {
        int sort = number("sort");
        String sorted = sort == place ? "ascending" : sort == -place ? "descending" : "none";
        return new Listing.Heading(
                messages.get(column.heading()),
                pages.with("sort", String.valueOf(sort == place ? -place : place), "page", ""),
                sorted,
                column.isFigure());
    }

    private <T> Listing.Cell cell(Column<T> column, T row) {
        Function<T, String> link = column.link();
        Object value = column.value().of(row);
        return new Listing.Cell(
                messages.get(column.heading()),
                messages.show(value),
                link == null ? null : link.apply(row),
                column.isFigure(),
                value instanceof LocalDate);
    }

    private int number(String parameter) {
        String text = pages.query(parameter);
        return text.matches("-?\\d{1,6}") ? Integer.parseInt(text) : 0;
    }
}
