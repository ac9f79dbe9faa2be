package org.tailrace.platform.tabular;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.tailrace.platform.text.Refusal;

/**
 * The sheets of an xlsx file. They are read straight from its XML, because a spreadsheet library sizes its lists by
 * what the file claims, and so cannot be held to a limit.
 */
final class XlsxWorkbook {
    private static final int MOST_PARTS = 1_000;

    private final ZipFile zip;
    private final Map<String, String> partsById = new HashMap<>();
    private final Map<String, String> partsByType = new HashMap<>();

    private XlsxWorkbook(ZipFile zip) {
        this.zip = zip;
    }

    /** Those that are not hidden, in order. */
    static List<Grid> sheets(ZipFile zip) {
        double unpacked =
                zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum();
        if (unpacked > FileLimits.UNPACKED_MEGABYTES * 1024.0 * 1024) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "tabular.limit.unpacked", FileLimits.UNPACKED_MEGABYTES);
        }
        return new XlsxWorkbook(zip).sheets();
    }

    private List<Grid> sheets() {
        readRelations("", "");
        String book = partsByType.getOrDefault("officeDocument", "");
        if (!book.endsWith(".xml") || book.startsWith("word/") || book.startsWith("ppt/")) {
            throw FileFaults.fatal(1, "tabular.kind.archive");
        }
        int name = book.lastIndexOf('/') + 1;
        readRelations(book.substring(0, name), book.substring(name));
        Map<String, String> visible = new LinkedHashMap<>();
        boolean countsFrom1904 = false;
        try (XmlPart part = new XmlPart(zip, book)) {
            while (part.next() && visible.size() < MOST_PARTS) {
                if (part.is("workbookPr")) {
                    countsFrom1904 |= part.attribute("date1904").matches("1|true");
                } else if (part.is("sheet") && part.attribute("state").matches("|visible")) {
                    visible.put(
                            FileFaults.quoted(part.attribute("name")),
                            partsById.getOrDefault(part.attribute("id"), ""));
                }
            }
        }
        SharedTexts texts = new SharedTexts();
        CellFormats formats = new CellFormats(countsFrom1904);
        readIfPresent("sharedStrings", texts::read);
        readIfPresent("styles", formats::read);
        return visible.entrySet().stream()
                .<Grid>map(sheet -> new XlsxSheet(zip, sheet.getValue(), sheet.getKey(), texts, formats))
                .toList();
    }

    private void readIfPresent(String type, Consumer<XmlPart> reader) {
        String name = partsByType.get(type);
        if (name != null) {
            try (XmlPart part = new XmlPart(zip, name)) {
                reader.accept(part);
            }
        }
    }

    private void readRelations(String folder, String owner) {
        String relations = folder + "_rels/" + owner + ".rels";
        if (zip.getEntry(relations) == null) {
            return;
        }
        try (XmlPart part = new XmlPart(zip, relations)) {
            for (int seen = 0; seen < MOST_PARTS && part.next(); seen++) {
                String target = part.attribute("Target");
                String name = target.startsWith("/") ? target.substring(1) : folder + target;
                if (part.is("Relationship") && zip.getEntry(name) != null) {
                    String type = part.attribute("Type");
                    partsById.put(FileFaults.quoted(part.attribute("Id")), name);
                    partsByType.put(FileFaults.quoted(type.substring(type.lastIndexOf('/') + 1)), name);
                }
            }
        }
    }
}
