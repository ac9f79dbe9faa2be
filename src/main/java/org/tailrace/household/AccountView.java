package org.tailrace.household;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One account as its household sees it, already in their language. */
public record AccountView(
        String name,
        String account,
        String balanceLabel,
        String balance,
        @Nullable Proof proof,
        List<Tokens> tokens,
        List<Line> bills,
        List<Line> receipts) {
    /** Whether the receipt that was asked about stands in the books. */
    public record Proof(boolean stands, String words) {}

    /** Tokens that were issued together, in the order of typing. */
    public record Tokens(String about, List<String> digits) {}

    /** A bill or a receipt. {@code mark} says that it no longer stands, and is otherwise empty. */
    public record Line(long number, String title, String detail, String amount, String mark) {}
}
