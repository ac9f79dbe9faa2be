package org.tailrace.funds;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a form's {@code account} may name instead of a cash, bank or mobile money account. */
public enum FundSource {
    /** From before the books started: it joins the opening balances. */
    OPENING,
    /** An asset that was given. */
    GIFT,
    /** What the bank has added to the reserve's account. */
    INTEREST;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isNamedBy(@Nullable String account) {
        return word().equals(account);
    }
}
