package org.tailrace.platform.tabular;

import org.tailrace.platform.text.Refusal;

/** How large a file may be. Together these bound the memory and the time that reading one takes. */
public final class FileLimits {
    public static final int MEGABYTES = 80;
    public static final long BYTES = MEGABYTES * 1024L * 1024;
    public static final int ROWS = 2_000_000;
    static final int COLUMNS = 500;
    static final int ROW_CHARACTERS = 100_000;
    static final int UNPACKED_MEGABYTES = 1024;
    static final int SHARED_TEXT_MEGABYTES = 100;

    private FileLimits() {}

    public static Refusal tooManyBytes() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "tabular.limit.bytes", MEGABYTES);
    }
}
