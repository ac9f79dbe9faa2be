package org.tailrace.prepayment;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tokens that were issued together, in the order of typing. Showing them again never makes new ones.
 *
 * @param approvedBy absent for a sale or a test, and where the scheme works without a second person
 * @param cancellation present while the sale stands cancelled
 */
public record TokenIssue(
        long number,
        String meter,
        String account,
        String name,
        TokenKind kind,
        List<String> tokens,
        @Nullable BigDecimal kwh,
        @Nullable Long watts,
        Instant issuedAt,
        String issuedBy,
        @Nullable Long receipt,
        @Nullable BigDecimal amount,
        @Nullable String reason,
        @Nullable String approvedBy,
        @Nullable Cancelled cancellation) {
    /** The money was given back or never came, and the token's price is owed. */
    public record Cancelled(
            LocalDate date,
            String reason,
            String requestedBy,
            @Nullable String approvedBy) {}

    public List<String> grouped() {
        return tokens.stream().map(TokenDigits::grouped).toList();
    }

    /** For someone who sees no money. */
    TokenIssue withoutMoney() {
        return new TokenIssue(
                number,
                meter,
                account,
                name,
                kind,
                tokens,
                kwh,
                watts,
                issuedAt,
                issuedBy,
                null,
                null,
                reason,
                approvedBy,
                cancellation);
    }
}
