package org.tailrace.platform.text;

import java.nio.charset.StandardCharsets;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.testing.Fuzzed;

/** One value, as typed into a form or sent in JSON. */
public final class TypedValueFuzz {
    private TypedValueFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        String typed = new String(input, StandardCharsets.UTF_8);
        Fuzzed.readOrRefuse(() -> Inputs.decimal(typed).toPlainString());
        Fuzzed.readOrRefuse(() -> Inputs.typedDecimal(typed).toPlainString());
        Fuzzed.readOrRefuse(() -> Inputs.wholeNumber(typed));
        Fuzzed.readOrRefuse(() -> Inputs.date(typed));
        Fuzzed.readOrRefuse(() -> Inputs.period(SchemeCalendar.gregorian(), typed));
        Fuzzed.readOrRefuse(() -> TokenDigits.grouped(TokenDigits.plain("token", typed)));
    }
}
