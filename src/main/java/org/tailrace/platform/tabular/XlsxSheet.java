package org.tailrace.platform.tabular;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.tailrace.platform.text.Refusal;

/** One sheet of a workbook. A formula counts as the value that was saved with it. */
record XlsxSheet(ZipFile zip, String partName, String sheetName, SharedTexts texts, CellFormats formats)
        implements Grid {

    @Override
    public void each(Predicate<RawRow> reader) {
        try (XmlPart part = new XmlPart(zip, partName)) {
            int number = 0;
            int rows = 0;
            while (part.next()) {
                if (part.is("row")) {
                    number = part.attribute("r").isEmpty() ? number + 1 : whole(part.attribute("r"));
                    rows++;
                    if (rows > FileLimits.ROWS) {
                        throw Refusal.of(Refusal.Kind.TOO_LARGE, "tabular.limit.rows", FileLimits.ROWS);
                    }
                    RawRow row = row(part, number);
                    if (row.width() > 0 && !reader.test(row)) {
                        return;
                    }
                }
            }
        }
    }

    private RawRow row(XmlPart part, int number) {
        List<RawCell> cells = new ArrayList<>();
        int row = part.depth();
        int place = -1;
        int characters = 0;
        while (part.nextWithin(row)) {
            if (!part.is("c")) {
                continue;
            }
            place = part.attribute("r").isEmpty() ? place + 1 : place(part.attribute("r"));
            RawCell cell = cell(part);
            characters += cell.text().length();
            if (characters > FileLimits.ROW_CHARACTERS) {
                throw FileFaults.fatal(number, "tabular.limit.line", FileLimits.ROW_CHARACTERS);
            } else if (!cell.isEmpty()) {
                if (place >= FileLimits.COLUMNS) {
                    throw FileFaults.fatal(number, "tabular.limit.columns", FileLimits.COLUMNS);
                }
                while (cells.size() <= place) {
                    cells.add(RawCell.EMPTY);
                }
                cells.set(place, cell);
            }
        }
        return new RawRow(number, cells);
    }

    private RawCell cell(XmlPart part) {
        String type = part.attribute("t");
        String style = part.attribute("s");
        String stored = "";
        boolean hasFormula = false;
        int cell = part.depth();
        while (part.nextWithin(cell)) {
            if (part.is("v") || part.is("is")) {
                stored = part.text();
            } else if (part.is("f")) {
                hasFormula = true;
            }
        }
        if (stored.isBlank()) {
            return hasFormula && !type.equals("str") ? new RawCell("=…", RawCell.Kind.ERROR, null) : RawCell.EMPTY;
        }
        return switch (type) {
            case "s" -> RawCell.of(texts.get(whole(stored)));
            case "b" -> RawCell.of(stored.equals("0") ? "FALSE" : "TRUE");
            case "e" -> new RawCell(Spelling.tidy(stored), RawCell.Kind.ERROR, null);
            case "", "n" -> formats.cell(stored, style);
            default -> RawCell.of(stored);
        };
    }

    /** From a reference such as AB12, counting from 0. */
    private static int place(String reference) {
        int place = 0;
        for (int i = 0; i < Math.min(reference.length(), 4); i++) {
            char letter = reference.charAt(i);
            if (letter < 'A' || letter > 'Z') {
                break;
            }
            place = place * 26 + letter - 'A' + 1;
        }
        if (place == 0) {
            throw XmlPart.damaged();
        }
        return place - 1;
    }

    private static int whole(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw XmlPart.damaged();
        }
    }
}
