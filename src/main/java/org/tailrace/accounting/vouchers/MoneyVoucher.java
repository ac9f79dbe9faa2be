package org.tailrace.accounting.vouchers;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.PaperFact;
import org.tailrace.accounting.Reversal;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.text.Text;

/**
 * A numbered voucher.
 *
 * @param from the account credited
 * @param to the account debited
 * @param party who was paid, or who paid
 * @param reference the number of their invoice, or of the cheque
 * @param settles the supplier's bill that this pays
 * @param entry its journal entry
 */
public record MoneyVoucher(
        long number,
        VoucherKind kind,
        LocalDate date,
        BigDecimal amount,
        Side from,
        Side to,
        @Nullable String party,
        @Nullable String description,
        @Nullable String reference,
        @Nullable LocalDate dueOn,
        @Nullable Long settles,
        long entry,
        Instant recordedAt,
        String recordedBy,
        @Nullable Reversal reversal) {
    /** An account's code and name. */
    public record Side(String account, String name) {
        @Nullable
        String ifMoney() {
            return StandardAccount.over(account).isMoney() ? name : null;
        }
    }

    /** Not reversed. */
    public boolean stands() {
        return reversal == null;
    }

    /** The account that says what the money was for. A transfer has none. */
    public @Nullable String purpose() {
        return kind == VoucherKind.TRANSFER ? null : kind.isReceipt() ? from.name() : to.name();
    }

    public Text title() {
        return Text.of("accounting.voucher.numbered", String.valueOf(number));
    }

    public List<PaperFact> facts() {
        String partyLabel = switch (kind) {
            case INCOME, SHORTAGE_REPAID -> "accounting.payer";
            case SUPPLIER_BILL -> "accounting.supplier";
            default -> "accounting.payee";
        };
        return PaperFact.list(
                "platform.date",
                date,
                partyLabel,
                party,
                "accounting.purpose",
                settles == null ? purpose() : Text.of("accounting.voucher.settles", settles.toString()),
                "accounting.description",
                description,
                "accounting.paidFrom",
                from.ifMoney(),
                "accounting.paidInto",
                to.ifMoney(),
                "accounting.reference",
                reference,
                "accounting.dueOn",
                dueOn,
                "accounting.enteredBy",
                Text.of("accounting.byOn", recordedBy, recordedAt));
    }
}
