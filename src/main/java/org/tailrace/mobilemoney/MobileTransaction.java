package org.tailrace.mobilemoney;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * One movement of the scheme's mobile money, and how the books account for it.
 *
 * @param reference the provider's receipt number
 * @param amount below zero for money out
 * @param paidFor the account as the payer typed it
 * @param original of a reversal, the payment that it undoes
 * @param reversed of a payment, how much the provider has taken back
 * @param explainedBy the journal entry of a voucher that accounts for it
 * @param hindrance why it was not put on an account by itself
 * @param held its share of the suspense account
 * @param waiting what somebody must still account for
 */
public record MobileTransaction(
        long number,
        MovementKind kind,
        String reference,
        Evidence evidence,
        Instant at,
        LocalDate date,
        BigDecimal amount,
        String paidFor,
        String payer,
        String details,
        @Nullable Long original,
        BigDecimal reversed,
        @Nullable Long receipt,
        BigDecimal receipted,
        @Nullable String account,
        @Nullable Long explainedBy,
        @JsonIgnore @Nullable Text hindrance,
        @JsonIgnore BigDecimal held,
        BigDecimal waiting) {

    /** What has become of a transaction. */
    public enum Outcome {
        ON_ACCOUNT,
        OWNER_UNKNOWN,
        AMOUNT_DIFFERS,
        RECEIPT_TO_REVERSE,
        REVERSED,
        WITHDRAWN,
        BOOKED,
        UNEXPLAINED
    }

    @JsonProperty
    public Outcome outcome() {
        if (kind != MovementKind.PAYMENT || explainedBy != null) {
            return waits() ? Outcome.UNEXPLAINED : Outcome.BOOKED;
        } else if (receipt != null) {
            return !waits()
                    ? Outcome.ON_ACCOUNT
                    : reversed.signum() > 0 ? Outcome.RECEIPT_TO_REVERSE : Outcome.AMOUNT_DIFFERS;
        }
        return waits() ? Outcome.OWNER_UNKNOWN : reversed.signum() > 0 ? Outcome.REVERSED : Outcome.WITHDRAWN;
    }

    public boolean waits() {
        return waiting.signum() != 0;
    }

    public boolean needsOwner() {
        return outcome() == Outcome.OWNER_UNKNOWN;
    }

    /** Whether a voucher could account for the whole of it. */
    public boolean mayBeExplained() {
        return waits() && receipt == null && reversed.signum() == 0;
    }

    /** What the scheme has kept of a payment. */
    BigDecimal net() {
        return amount.subtract(reversed);
    }

    /** Nothing but the clerk's word says that it happened. */
    boolean restsOnTyping() {
        return evidence == Evidence.TYPED && reversed.signum() == 0;
    }

    /** What the provider moved, less what a receipt, a voucher or a fee has already put through the books. */
    BigDecimal dueInSuspense() {
        return kind == MovementKind.FEE || explainedBy != null ? BigDecimal.ZERO : amount.subtract(receipted);
    }
}
