package org.tailrace.reports.model;

import java.util.List;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.text.Text;

/** A report, before it becomes a page, a PDF, a workbook or JSON. */
public record ReportSheet(String fileName, Text title, Text subtitle, List<ReportPart> parts) {
    private static final int PORTRAIT_COLUMNS = 8;

    /** @param name as in an address */
    public static ReportSheet of(String name, Text title, MonthRange range, Scheme scheme, List<ReportPart> parts) {
        return new ReportSheet(
                name + "-" + range.slug(), title, Text.of("reports.subtitle", range.words(), scheme.currency()), parts);
    }

    public boolean isWide() {
        return parts.stream().anyMatch(part -> part.columns().size() > PORTRAIT_COLUMNS);
    }
}
