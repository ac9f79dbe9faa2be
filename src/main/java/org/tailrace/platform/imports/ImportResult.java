package org.tailrace.platform.imports;

import java.util.List;

/** What became of a file's rows, or in a dry run what would. */
public record ImportResult(
        int imported, int unchanged, int skipped, boolean dryRun, List<String> notes, List<String> ignoredColumns) {}
