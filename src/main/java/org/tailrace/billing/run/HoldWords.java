package org.tailrace.billing.run;

import org.tailrace.calc.billing.Outcome;
import org.tailrace.platform.text.Text;

/** Says why an account is held. */
public final class HoldWords {
    private HoldWords() {}

    public static Text of(Outcome.Held held) {
        return Text.of(Text.label(held.reason()).key(), held.about());
    }
}
