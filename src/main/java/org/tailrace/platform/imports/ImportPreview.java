package org.tailrace.platform.imports;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/**
 * A dry run of a waiting file. It has either a result or a problem.
 *
 * @param headings empty if the file could not be opened
 * @param found by a column's name, its heading in the file
 */
public record ImportPreview(
        String fileName,
        List<String> sheets,
        List<String> headings,
        Map<String, String> found,
        List<FileRow> sample,
        @Nullable ImportResult result,
        @Nullable Text problem,
        List<Refusal.Fault> faults) {}
