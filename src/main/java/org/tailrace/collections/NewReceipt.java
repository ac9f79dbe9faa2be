package org.tailrace.collections;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Posting;

/**
 * Money received, for a feature that has its own way of accounting for it.
 *
 * @param kind what it is for, such as {@code payment}; it is stored, so it never changes
 * @param postedOn the day paid, unless that month is closed and the money cannot be refused
 * @param postings the whole journal entry; {@link Receipts#accountFor} says where the money itself goes
 */
public record NewReceipt(
        String kind,
        Customer customer,
        LocalDate paidOn,
        LocalDate postedOn,
        BigDecimal amount,
        PaymentMethod method,
        @Nullable String reference,
        List<Posting> postings,
        List<ReceiptLine> lines) {}
