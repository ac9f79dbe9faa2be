package org.tailrace.ledger;

/** The accounts that every scheme has, and to which features post. */
public enum StandardAccount {
    CASH_BOX("1000", AccountType.ASSET, false),
    BANK("1100", AccountType.ASSET, false),
    MOBILE_MONEY("1150", AccountType.ASSET, false),
    /** What customers owe now. A customer's balance is their share of this. */
    RECEIVABLE("1200", AccountType.ASSET, true),
    /** Connection charges that are agreed but not yet billed. */
    INSTALMENTS("1250", AccountType.ASSET, true),
    DEPOSITS("2000", AccountType.LIABILITY, true),
    TAX("2100", AccountType.LIABILITY, false),
    OPENING_BALANCES("3000", AccountType.EQUITY, false),
    ELECTRICITY_SALES("4000", AccountType.INCOME, false),
    CONNECTION_FEES("4100", AccountType.INCOME, false),
    LATE_FEES("4200", AccountType.INCOME, false),
    /** Stands against income: what credit notes have given back. */
    CREDIT_NOTES("4900", AccountType.INCOME, false);

    private final String code;
    private final AccountType type;
    private final boolean perCustomer;

    StandardAccount(String code, AccountType type, boolean perCustomer) {
        this.code = code;
        this.type = type;
        this.perCustomer = perCustomer;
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
}
