package org.tailrace.prepayment.meters;

import jakarta.inject.Singleton;
import java.time.Instant;
import org.tailrace.calc.sts.Tid;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.formats.MeterSetup;

/**
 * Moves meters' counters past the tokens that may have been issued after a backup was made. A meter refuses a token
 * whose counter it has seen, and the customer would have paid for nothing. Call it from inside a service.
 */
@Singleton
public class RestoredCounters {
    /** Fifteen lost tokens, and still under half of how far a meter looks ahead, in case none was lost. */
    private static final int PAYGO_COUNTS = 30;

    /** A TID is the minute of issue, but a burst of tokens runs a minute ahead of the clock for each. */
    private static final int STS_MINUTES = 15;

    private final KeyedMeters keyed;
    private final PrepaymentOptions options;
    private final Sql sql;
    private final Caller caller;

    RestoredCounters(KeyedMeters keyed, PrepaymentOptions options, Sql sql, Caller caller) {
        this.keyed = keyed;
        this.options = options;
        this.sql = sql;
        this.caller = caller;
    }

    /** Returns how many moved. */
    public int moveAhead(Instant backedUpAt) {
        // A counter never goes back, so it must not follow a clock that may be years out.
        Instant lastSure = options.get().clockDoubt(caller.now(), backedUpAt).isPresent() ? backedUpAt : caller.now();
        int moved = 0;
        for (KeyedMeter meter : keyed.all()) {
            MeterSetup.Sts sts = meter.setup().sts();
            if (sts != null) {
                long tid = Math.max(
                                meter.count(),
                                Tid.minutes(lastSure, sts.details().baseYear()))
                        + STS_MINUTES;
                keyed.advance(meter, (int) Math.min(tid, Tid.last(sts.details())));
                moved++;
            } else if (meter.setup().paygo() != null) {
                moved += sql.execute("""
                        update meter_key set counter = ?, restored_counter = ?
                        where id = ? and (restored_counter is null or restored_counter <> counter)""", meter.count() + PAYGO_COUNTS, meter.count() + PAYGO_COUNTS, meter.keyId());
            }
        }
        return moved;
    }
}
