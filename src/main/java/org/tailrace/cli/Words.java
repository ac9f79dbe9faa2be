package org.tailrace.cli;

import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.access.SystemClock;
import org.tailrace.platform.text.Phrasebook;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Wording;

/** Messages for the terminal, whether or not Quarkus has started. */
final class Words {
    private static final Wording ENGLISH =
            new Wording(Phrasebook.builtIn("en"), SystemClock.ofThisComputer().getZone(), SchemeCalendar.gregorian());

    private Words() {}

    static String of(String key, @Nullable Object... values) {
        return ENGLISH.get(key, values);
    }

    static String of(Exception failure) {
        return failure instanceof Refusal refusal ? ENGLISH.get(refusal.text()) : String.valueOf(failure.getMessage());
    }
}
