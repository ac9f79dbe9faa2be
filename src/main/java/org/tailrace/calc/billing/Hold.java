package org.tailrace.calc.billing;

/** Ends one account's calculation. It never leaves this package. */
final class Hold extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Outcome.Held held;

    Hold(HoldReason reason, String about) {
        super(reason.name(), null, false, false);
        held = new Outcome.Held(reason, about);
    }

    Outcome.Held held() {
        return held;
    }
}
