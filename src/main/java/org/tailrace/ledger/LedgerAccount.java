package org.tailrace.ledger;

import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.Choice;

/**
 * An account of the chart.
 *
 * @param under the standard account that it is or falls under, by which reports group it
 * @param holder the person whose cash or shortage this is
 * @param retired no longer offered on forms
 */
public record LedgerAccount(
        String code,
        String name,
        AccountType type,
        StandardAccount under,
        @Nullable String holder,
        boolean retired) {
    public boolean isStandard() {
        return code.equals(under.code());
    }

    public boolean isMoney() {
        return under.isMoney();
    }

    public boolean isCash() {
        return under == StandardAccount.CASH_BOX;
    }

    public Choice choice() {
        return new Choice(code, name);
    }
}
