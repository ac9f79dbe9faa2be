package org.tailrace.platform.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.text.Messages;

/** A preview, arranged for its page. */
public final class PreviewView {
    /** A list from which the user picks the file's column for one of ours. */
    public record Mapping(String name, String label, String chosen, List<Choice> options) {}

    /** A fault, under the file's own heading. */
    public record Mistake(String row, String heading, String cause) {}

    /** A row as it was understood. */
    public record Line(String row, List<String> values) {}

    /** A message names the query parameter that mends its cause. On the page, the form below does that. */
    private static final Pattern API_HINT = Pattern.compile(" \\((?:such as )?[\\w.]+=[^)]*\\)");

    private static final List<Choice> ENCODINGS = List.of(
            new Choice("utf-8", "imports.encoding.unicode"),
            new Choice("windows-1252", "imports.encoding.western"),
            new Choice("windows-1250", "imports.encoding.central"),
            new Choice("windows-1251", "imports.encoding.cyrillic"),
            new Choice("windows-1254", "imports.encoding.turkish"),
            new Choice("windows-1256", "imports.encoding.arabic"),
            new Choice("windows-1258", "imports.encoding.vietnamese"),
            new Choice("windows-874", "imports.encoding.thai"),
            new Choice("gb18030", "imports.encoding.chinese"),
            new Choice("big5", "imports.encoding.traditional"),
            new Choice("cp932", "imports.encoding.japanese"),
            new Choice("cp949", "imports.encoding.korean"),
            new Choice("ibm850", "imports.encoding.dos"),
            new Choice("x-MacRoman", "imports.encoding.mac"));

    private static final List<Choice> DECIMAL_MARKS =
            List.of(new Choice("point", "imports.decimal.point"), new Choice("comma", "imports.decimal.comma"));

    private final ImportKind kind;
    private final ImportPreview preview;
    private final Map<String, String> parameters;
    private final Messages messages;

    PreviewView(ImportKind kind, ImportPreview preview, Map<String, String> parameters, Messages messages) {
        this.kind = kind;
        this.preview = preview;
        this.parameters = parameters;
        this.messages = messages;
    }

    public String chosen(String option) {
        return parameters.getOrDefault(option, "");
    }

    public List<FileColumn> columns() {
        return kind.columns().stream()
                .filter(column -> preview.found().containsKey(column.name()))
                .toList();
    }

    public List<Line> lines() {
        return preview.sample().stream()
                .map(row -> new Line(
                        String.valueOf(row.number()),
                        columns().stream()
                                .map(column -> messages.show(row.valueOrNull(column)))
                                .toList()))
                .toList();
    }

    public List<Mistake> mistakes() {
        return preview.faults().stream()
                .filter(fault -> fault.row() != null)
                .map(fault -> new Mistake(
                        String.valueOf(fault.row()),
                        heading(fault.field()),
                        API_HINT.matcher(messages.get(fault.text())).replaceAll("")))
                .toList();
    }

    public boolean lacksAColumn() {
        return preview.problem() != null
                && preview.faults().stream()
                        .anyMatch(fault -> fault.text().key().startsWith("tabular.header."));
    }

    public List<Mapping> mappings() {
        return preview.headings().isEmpty()
                ? List.of()
                : kind.columns().stream().map(this::mapping).toList();
    }

    public List<Choice> encodings() {
        return labelled(ENCODINGS);
    }

    public List<Choice> decimalMarks() {
        return labelled(DECIMAL_MARKS);
    }

    public List<DateOrder> dateOrders() {
        return List.of(DateOrder.values());
    }

    private List<Choice> labelled(List<Choice> choices) {
        return choices.stream()
                .map(choice -> new Choice(choice.value(), messages.get(choice.label())))
                .toList();
    }

    private String heading(@Nullable String name) {
        return kind.columns().stream()
                .filter(column -> column.name().equals(name))
                .map(column -> preview.found().getOrDefault(column.name(), messages.get(column.label())))
                .findFirst()
                .orElse("");
    }

    /** The first option leaves the choice to Tailrace, so that it follows when another sheet or header row is chosen. */
    private Mapping mapping(FileColumn column) {
        String name = ReadOptions.MAPPING + column.name();
        String found = preview.found().get(column.name());
        String automatic = !chosen(name).isEmpty()
                ? messages.get("imports.automatic")
                : found == null ? messages.get("imports.column.notFound") : messages.get("imports.column.found", found);
        List<Choice> options = new ArrayList<>(List.of(new Choice("", automatic)));
        for (int place = 0; place < preview.headings().size(); place++) {
            options.add(new Choice(
                    "#" + (place + 1),
                    letters(place) + ": " + preview.headings().get(place)));
        }
        options.add(new Choice(ReadOptions.NO_COLUMN, messages.get("imports.column.none")));
        return new Mapping(name, column.label(), chosen(name), options);
    }

    /** As a spreadsheet names its columns. */
    private static String letters(int place) {
        return (place < 26 ? "" : letters(place / 26 - 1)) + (char) ('A' + place % 26);
    }
}
