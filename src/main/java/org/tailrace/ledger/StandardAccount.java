package org.tailrace.ledger;

import java.util.Arrays;

/**
 * The accounts that every scheme has, and to which features post. Every other account falls under one of these, and its
 * code says which: {@code 5200-01} is a kind of {@code 5200}.
 */
public enum StandardAccount {
    CASH_BOX("1000", AccountType.ASSET, false),
    BANK("1100", AccountType.ASSET, false),
    /** The money that really backs the overhaul reserve. */
    RESERVE_BANK("1110", AccountType.ASSET, false),
    MOBILE_MONEY("1150", AccountType.ASSET, false),
    /** What customers owe now. A customer's balance is their share of this. */
    RECEIVABLE("1200", AccountType.ASSET, true),
    /** Connection charges that are agreed but not yet billed. */
    INSTALMENTS("1250", AccountType.ASSET, true),
    /** Cash missing at a count. Each person's share is an account under this one. */
    SHORTAGES("1300", AccountType.ASSET, false),
    /** Spares, tools and fuel at average cost. Only the stores post to it. */
    STORES("1350", AccountType.ASSET, false),
    OTHER_ASSETS("1400", AccountType.ASSET, false),
    FIXED_ASSETS("1500", AccountType.ASSET, false),
    /** Stands against the fixed assets. */
    DEPRECIATION_TO_DATE("1590", AccountType.ASSET, false),
    DEPOSITS("2000", AccountType.LIABILITY, true),
    TAX("2100", AccountType.LIABILITY, false),
    SUPPLIERS("2200", AccountType.LIABILITY, false),
    LOANS("2300", AccountType.LIABILITY, false),
    /** Money received whose owner is not yet known. */
    SUSPENSE("2400", AccountType.LIABILITY, false),
    OTHER_LIABILITIES("2500", AccountType.LIABILITY, false),
    OPENING_BALANCES("3000", AccountType.EQUITY, false),
    GRANTS("3100", AccountType.EQUITY, false),
    OVERHAUL_RESERVE("3200", AccountType.EQUITY, false),
    RETAINED("3900", AccountType.EQUITY, false),
    ELECTRICITY_SALES("4000", AccountType.INCOME, false),
    CONNECTION_FEES("4100", AccountType.INCOME, false),
    LATE_FEES("4200", AccountType.INCOME, false),
    OTHER_INCOME("4300", AccountType.INCOME, false),
    DEBTS_RECOVERED("4400", AccountType.INCOME, false),
    /** Cash found at a count beyond what the books expected. */
    CASH_OVER("4500", AccountType.INCOME, false),
    /** Stands against income: what credit notes have given back. */
    CREDIT_NOTES("4900", AccountType.INCOME, false),
    SALARIES("5000", AccountType.EXPENSE, false),
    ADMINISTRATION("5100", AccountType.EXPENSE, false),
    MAINTENANCE("5200", AccountType.EXPENSE, false),
    OTHER_EXPENSES("5300", AccountType.EXPENSE, false),
    OVERHAUL_PROVISION("5400", AccountType.EXPENSE, false),
    DEPRECIATION("5500", AccountType.EXPENSE, false),
    INTEREST("5600", AccountType.EXPENSE, false),
    BAD_DEBTS("5700", AccountType.EXPENSE, false);

    private final String code;
    private final AccountType type;
    private final boolean perCustomer;

    StandardAccount(String code, AccountType type, boolean perCustomer) {
        this.code = code;
        this.type = type;
        this.perCustomer = perCustomer;
    }

    /** The standard account that the account with this code is, or falls under. */
    public static StandardAccount over(String accountCode) {
        return Arrays.stream(values())
                .filter(standard -> standard.covers(accountCode))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No standard account covers " + accountCode));
    }

    public boolean covers(String accountCode) {
        return accountCode.startsWith(code)
                && (accountCode.length() == code.length() || accountCode.charAt(code.length()) == '-');
    }

    public String code() {
        return code;
    }

    public AccountType type() {
        return type;
    }

    public boolean isPerCustomer() {
        return perCustomer;
    }

    /** Cash, bank or mobile money. */
    public boolean isMoney() {
        return this == CASH_BOX || this == BANK || this == RESERVE_BANK || this == MOBILE_MONEY;
    }
}
