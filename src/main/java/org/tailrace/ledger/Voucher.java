package org.tailrace.ledger;

/**
 * The paper behind a journal entry.
 *
 * @param kind what sort, such as {@code bill} or {@code receipt}
 * @param reference its number among that sort
 * @param memo a few words, as a statement shows them
 */
public record Voucher(String kind, String reference, String memo) {}
