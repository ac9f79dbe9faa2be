package org.tailrace.accounting.vouchers;

import org.tailrace.ledger.StandardAccount;

/** The four expense columns of the monthly check sheet. */
public enum ExpenseCategory {
    SALARY(StandardAccount.SALARIES),
    ADMINISTRATION(StandardAccount.ADMINISTRATION),
    MAINTENANCE(StandardAccount.MAINTENANCE),
    OTHER(StandardAccount.OTHER_EXPENSES);

    private final StandardAccount account;

    ExpenseCategory(StandardAccount account) {
        this.account = account;
    }

    public StandardAccount account() {
        return account;
    }
}
