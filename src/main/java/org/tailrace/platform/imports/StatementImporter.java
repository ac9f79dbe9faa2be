package org.tailrace.platform.imports;

import java.util.List;

/** An import whose files come every month in the same layout, which the pages therefore remember. */
public interface StatementImporter extends Importer {
    /** Those of its settings that belong to the layout rather than to one file. */
    List<ImportKind.Setting> layoutSettings();
}
