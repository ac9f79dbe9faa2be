package org.tailrace.platform.postgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tailrace.platform.CannotStart;

/** How much room is left on the disk that holds a folder. */
public final class DiskSpace {
    /** PostgreSQL takes its log in pieces of 16 MB, and stops at once if it cannot have the next. */
    static final int TO_RUN = 32;

    /** For its programs and an empty database. */
    static final int TO_BEGIN = 200;

    private static final int LOW = 300;

    private DiskSpace() {}

    public static long freeMegabytes(Path folder) {
        try {
            return Files.getFileStore(folder).getUsableSpace() >> 20;
        } catch (IOException unknown) {
            return Long.MAX_VALUE;
        }
    }

    public static boolean isLow(Path folder) {
        return freeMegabytes(folder) < LOW;
    }

    static void require(Path folder, int megabytes) {
        long free = freeMegabytes(folder);
        if (free < megabytes) {
            throw new CannotStart(
                    "The disk that holds " + folder + " is full: " + free + " MB are free, and Tailrace needs "
                            + megabytes
                            + ". Nothing that was saved is lost. Make room, without touching that folder, and start Tailrace again.");
        }
    }
}
