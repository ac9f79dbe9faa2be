package org.tailrace.calc.sts;

/** Something that the standard does not allow. It names the cause, and never a key. */
public final class StsFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Cause {
        METER_NUMBER_LENGTH,
        CHECK_DIGIT,
        ALGORITHM_PAIR,
        COMMON_KEY,
        VENDING_KEY_LENGTH,
        DECODER_KEY_LENGTH,
        TABLES_MALFORMED,
        BASE_DATE_AHEAD,
        BASE_DATE_RUN_OUT,
        KEY_EXPIRED,
        DEFAULT_KEY,
        AMOUNT_TOO_LARGE,
        BASE_DATE_BACKWARDS,
        ROLLOVER_KEEPS_KEY
    }

    private final Cause why;

    StsFault(Cause why) {
        super(why.name());
        this.why = why;
    }

    public Cause why() {
        return why;
    }
}
