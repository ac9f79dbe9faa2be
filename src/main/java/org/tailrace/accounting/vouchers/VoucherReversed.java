package org.tailrace.accounting.vouchers;

/** Told in the same transaction to whatever the voucher paid for. {@code entry} is the reversing one. */
public record VoucherReversed(long voucher, long entry) {}
