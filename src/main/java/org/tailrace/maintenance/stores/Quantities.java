package org.tailrace.maintenance.stores;

import java.math.BigDecimal;

/** How quantities are written. */
public final class Quantities {
    private Quantities() {}

    /** Without needless decimals, so that 2.50 and 0.50 make 3. */
    public static BigDecimal plain(BigDecimal quantity) {
        BigDecimal stripped = quantity.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()));
    }
}
