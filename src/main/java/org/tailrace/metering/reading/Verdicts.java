package org.tailrace.metering.reading;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.platform.text.Text;

/** How pages put a verdict on a reading. */
public final class Verdicts {
    private Verdicts() {}

    /** The use and any doubt about it; nothing for a reading that has no use. */
    public static Object sentence(@Nullable BigDecimal kwh, Advance.@Nullable Verdict verdict) {
        if (verdict == null) {
            return "";
        }
        return Text.of(
                switch (verdict) {
                    case NORMAL -> "metering.use.normal";
                    case ZERO -> "metering.use.zero";
                    case HIGH -> "metering.use.high";
                    case ROLLOVER -> "metering.use.rollover";
                    case BACKWARDS -> "metering.use.backwards";
                },
                kwh);
    }

    /** The style's name for how grave it is. */
    public static String tone(Advance.@Nullable Verdict verdict) {
        if (verdict == null || verdict == Advance.Verdict.NORMAL) {
            return "";
        }
        return verdict == Advance.Verdict.BACKWARDS ? "bad" : "warn";
    }
}
