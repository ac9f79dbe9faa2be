package org.tailrace.mobilemoney.mpesa;

import java.math.BigDecimal;
import org.tailrace.calc.money.Rounding;
import org.tailrace.testing.Fuzzed;

/** The body of an M-Pesa callback. */
public final class CallbackFuzz {
    private CallbackFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Fuzzed.readOrRefuse(() -> C2bCall.read(input, new Rounding(2, BigDecimal.ONE)));
    }
}
