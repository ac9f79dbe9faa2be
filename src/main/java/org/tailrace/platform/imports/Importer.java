package org.tailrace.platform.imports;

/** One kind of import. A feature supplies a {@code @Singleton} of this, and gets the API route and the pages. */
public interface Importer {
    ImportKind kind();

    /**
     * Stores the rows. It runs in one transaction under the scheme's write lock, and the caller's role has been checked.
     * A dry run, and a file with any refused row, run it just the same and are then rolled back.
     */
    void run(ImportRun run);
}
