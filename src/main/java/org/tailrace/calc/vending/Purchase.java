package org.tailrace.calc.vending;

import java.math.BigDecimal;

/** What an amount of money buys. */
public sealed interface Purchase {
    /** @param step which of the token's amounts the kWh are */
    record Bought(long step, BigDecimal kwh, Split split) implements Purchase {}

    /** {@code least} is the smallest amount that buys anything. */
    record TooSmall(BigDecimal least) implements Purchase {}

    /** It pays for more than one sale can carry. */
    record TooLarge(BigDecimal mostKwh) implements Purchase {}
}
