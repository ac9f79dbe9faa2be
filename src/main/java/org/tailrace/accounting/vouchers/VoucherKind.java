package org.tailrace.accounting.vouchers;

/** What a voucher records. */
public enum VoucherKind {
    EXPENSE,
    INCOME,
    TRANSFER,
    SUPPLIER_BILL,
    SUPPLIER_PAYMENT,
    SHORTAGE_REPAID;

    /** Reversing one of these could hide that the money was kept, so it takes two people. */
    boolean isReceipt() {
        return this == INCOME || this == SHORTAGE_REPAID;
    }
}
