package org.tailrace.mobilemoney;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as a callback or a statement's row tells it.
 *
 * @param at absent in a file that has no dates
 * @param amount below zero for money out
 * @param paidFor the account as the payer typed it
 * @param reverses the receipt number of the payment that a reversal undoes
 */
public record Reported(
        MovementKind kind,
        String reference,
        @Nullable Instant at,
        BigDecimal amount,
        String paidFor,
        String payer,
        String details,
        @Nullable String reverses) {
    public static final int LONGEST_REFERENCE = 60;
    private static final int LONGEST_WORDS = 200;

    public Reported {
        paidFor = tidy(paidFor);
        payer = tidy(payer);
        details = tidy(details);
    }

    /** What a payer typed is never a reason to turn their money away. */
    private static String tidy(String words) {
        String tidy = words.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ").strip();
        return tidy.codePointCount(0, tidy.length()) > LONGEST_WORDS
                ? tidy.substring(0, tidy.offsetByCodePoints(0, LONGEST_WORDS))
                : tidy;
    }
}
