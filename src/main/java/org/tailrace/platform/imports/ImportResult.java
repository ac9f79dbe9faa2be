package org.tailrace.platform.imports;

import java.util.List;

/**
 * What became of a file's rows, or in a dry run what would.
 *
 * @param confirmed those of the unchanged that were known from elsewhere, and that this file bears out
 */
public record ImportResult(
        int imported,
        int unchanged,
        int confirmed,
        int skipped,
        boolean dryRun,
        List<String> notes,
        List<String> ignoredColumns) {
    public int toStore() {
        return imported + confirmed;
    }
}
