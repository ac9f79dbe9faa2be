package org.tailrace.calc.sts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A token's identifier: the minutes since its key's base date, in UTC. A meter takes each once. */
public final class Tid {
    private static final int MINUTES_A_DAY = 1_440;
    private static final int LAST = 0xFFFFFF;

    private Tid() {}

    /** Each token for a meter takes a minute of its own, and never the reserved 00:01. */
    public static int next(Instant now, KeyDetails key, @Nullable Integer lastIssued) {
        long minutes = minutes(now, key.baseYear());
        if (minutes < 0) {
            throw new StsFault(StsFault.Cause.BASE_DATE_AHEAD);
        }
        long tid = lastIssued == null ? minutes : Math.max(minutes, lastIssued + 1L);
        if (tid % MINUTES_A_DAY == 1) {
            tid++;
        }
        if (tid > LAST) {
            throw new StsFault(StsFault.Cause.BASE_DATE_RUN_OUT);
        }
        if (tid > last(key)) {
            throw new StsFault(StsFault.Cause.KEY_EXPIRED);
        }
        return (int) tid;
    }

    /** The last that the key's expiry number allows. */
    public static int last(KeyDetails key) {
        return (key.ken() << 16) | 0xFFFF;
    }

    /** Below zero before the base date, and not cut to 24 bits. */
    public static long minutes(Instant time, int baseYear) {
        return Math.floorDiv(time.getEpochSecond() - time(0, baseYear).getEpochSecond(), 60);
    }

    public static Instant time(int tid, int baseYear) {
        return LocalDate.of(baseYear, 1, 1)
                .atStartOfDay(ZoneOffset.UTC)
                .plusMinutes(tid)
                .toInstant();
    }
}
