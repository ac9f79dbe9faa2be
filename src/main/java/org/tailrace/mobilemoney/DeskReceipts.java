package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.PaymentReceived;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.ReceiptReversed;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;

/** Ties each mobile-money receipt to its transaction, whoever issues it: a callback, an import, or a clerk at the desk. */
@Singleton
class DeskReceipts {
    private final TransactionBook book;
    private final WalletEntries entries;
    private final Caller caller;

    DeskReceipts(TransactionBook book, WalletEntries entries, Caller caller) {
        this.book = book;
        this.entries = entries;
        this.caller = caller;
    }

    void onReceipt(@Observes PaymentReceived received) {
        Receipt receipt = received.receipt();
        if (receipt.method() == PaymentMethod.MOBILE_MONEY) {
            attach(receipt, receipt.date());
        }
    }

    /** Reversing a receipt gives no money back: what the provider has confirmed returns to suspense. */
    void onReversal(@Observes ReceiptReversed event) {
        Receipt receipt = event.receipt().printed();
        if (receipt.method() != PaymentMethod.MOBILE_MONEY) {
            return;
        }
        List<ReceiptRecord.Correction> corrections = event.receipt().corrections();
        LocalDate day = corrections.get(corrections.size() - 1).date();
        if (event.receipt().reversed()) {
            book.payment(requireNonNull(receipt.reference())).ifPresent(payment -> {
                entries.settle(book.setReceipt(payment, null), day);
            });
        } else {
            attach(receipt, day);
        }
    }

    private void attach(Receipt receipt, LocalDate day) {
        String reference = requireNonNull(receipt.reference()).strip();
        MobileTransaction payment = book.payment(reference).orElseGet(() -> typed(reference, receipt));
        if (payment.explainedBy() != null) {
            throw Refusal.conflict("mobilemoney.desk.explained", reference).at("reference");
        } else if (!payment.restsOnTyping() && payment.net().signum() == 0) {
            throw Refusal.conflict("mobilemoney.desk.reversed", reference).at("reference");
        } else if (!payment.restsOnTyping() && payment.net().compareTo(receipt.amount()) != 0) {
            throw Refusal.conflict("mobilemoney.desk.otherAmount", reference, payment.net())
                    .at("amount");
        }
        entries.settle(book.setReceipt(payment, receipt), day);
    }

    private MobileTransaction typed(String reference, Receipt receipt) {
        Instant at = receipt.date().equals(caller.today())
                ? caller.now()
                : receipt.date()
                        .atTime(LocalTime.NOON)
                        .atZone(caller.timeZone())
                        .toInstant();
        return book.get(book.add(
                List.of(new Reported(MovementKind.PAYMENT, reference, at, receipt.amount(), "", "", "", null)),
                Evidence.TYPED));
    }
}
