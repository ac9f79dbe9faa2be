package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Messages;

/** Takes in what a provider reports. One provider receipt is one transaction, however often and in whatever order it is told. */
@ApplicationScoped
public class Arrivals {
    /** A voucher may be dated by the bank's day rather than the provider's. */
    private static final int DAYS_APART = 5;

    /** What a report turned out to be. */
    public enum Novelty {
        NEW,
        /** Known, but until now on weaker evidence. */
        CONFIRMED,
        REPEATED,
        /** Known with another amount, on evidence that is as good. Nothing was changed. */
        CONTRADICTED
    }

    /** A report's transaction, as it stands once all of its batch is in. */
    public record Arrival(Novelty novelty, MobileTransaction transaction) {}

    /** Whether a payment that has not been made yet would find its household. */
    public enum Prospect {
        WELCOME,
        NO_SUCH_ACCOUNT,
        BUYS_NO_TOKEN
    }

    private final TransactionBook book;
    private final WalletEntries entries;
    private final Crediting crediting;
    private final Customers customers;
    private final Meters meters;
    private final ReceiptReversals reversals;
    private final Messages messages;

    Arrivals(
            TransactionBook book,
            WalletEntries entries,
            Crediting crediting,
            Customers customers,
            Meters meters,
            ReceiptReversals reversals,
            Messages messages) {
        this.book = book;
        this.entries = entries;
        this.crediting = crediting;
        this.customers = customers;
        this.meters = meters;
        this.reversals = reversals;
        this.messages = messages;
    }

    /**
     * All are stored before any is acted on, so that a payment which the same statement reverses gets no token. The
     * caller adds to the audit trail.
     *
     * @param reports oldest first
     */
    @Writes
    public List<Arrival> take(List<Reported> reports, Evidence evidence) {
        Set<Long> ownerless = new HashSet<>();
        List<Arrival> stored =
                reports.stream().map(told -> store(told, evidence, ownerless)).toList();
        book.grown(ownerless.stream().min(Long::compare).orElse(1L), ownerless.size());
        Set<Long> takenBack = pairReversals();
        Payers payers = new Payers(customers, meters);
        for (Arrival arrival : stored) {
            if (arrival.novelty() == Novelty.NEW || arrival.novelty() == Novelty.CONFIRMED) {
                MobileTransaction moved = book.get(arrival.transaction().number());
                if (ownerless.contains(moved.number())) {
                    account(moved, payers);
                }
                entries.settle(moved.number(), moved.date());
            }
        }
        takenBack.forEach(this::askToReverseReceipt);
        Map<Long, MobileTransaction> latest = book
                .where(
                        "number = any(?)",
                        SqlArray.of(
                                "int8", stored, arrival -> arrival.transaction().number()))
                .stream()
                .collect(Collectors.toMap(MobileTransaction::number, moved -> moved));
        return stored.stream()
                .map(arrival -> new Arrival(
                        arrival.novelty(),
                        requireNonNull(latest.get(arrival.transaction().number()))))
                .toList();
    }

    /** A till asks the payer for no account, so a payment without one is welcome, and waits in suspense. */
    @Reads
    public Prospect prospect(String paidFor, BigDecimal amount) {
        return paidFor.isEmpty()
                ? Prospect.WELCOME
                : new Payers(customers, meters)
                        .named(paidFor)
                        .map(customer ->
                                crediting.buysNoToken(customer, amount) ? Prospect.BUYS_NO_TOKEN : Prospect.WELCOME)
                        .orElse(Prospect.NO_SUCH_ACCOUNT);
    }

    private Arrival store(Reported told, Evidence evidence, Set<Long> ownerless) {
        MobileTransaction known = book.find(told).orElse(null);
        if (known == null) {
            long number = book.add(told, evidence);
            ownerless.add(number);
            return new Arrival(Novelty.NEW, book.get(number));
        } else if (known.evidence().compareTo(evidence) >= 0) {
            return new Arrival(
                    known.amount().compareTo(told.amount()) == 0 ? Novelty.REPEATED : Novelty.CONTRADICTED, known);
        }
        book.confirm(known.number(), told, evidence);
        if (known.restsOnTyping() && known.receipt() == null) {
            // The clerk's receipt was reversed, so the books have none of this money.
            ownerless.add(known.number());
            return new Arrival(Novelty.NEW, known);
        }
        return new Arrival(Novelty.CONFIRMED, known);
    }

    private void account(MobileTransaction moved, Payers payers) {
        if (moved.kind() == MovementKind.FEE) {
            entries.bookFee(moved);
        } else if (moved.kind() == MovementKind.PAYMENT && moved.net().signum() > 0) {
            payers.named(moved.paidFor()).ifPresent(customer -> crediting.unattended(moved, customer));
        } else if (moved.kind() == MovementKind.OTHER) {
            entries.like(moved, DAYS_APART).stream()
                    .findFirst()
                    .ifPresent(voucher -> book.setExplanation(moved.number(), voucher.entry()));
        }
    }

    /** Either of a pair may be the first to arrive. Returns the payments that were taken back. */
    private Set<Long> pairReversals() {
        Set<Long> payments = new LinkedHashSet<>();
        for (MobileTransaction reversal : book.where("reverses_key is not null and original is null order by number")) {
            book.where("""
                            reference_key = (select reverses_key from mobile_transaction where number = ?)
                            and kind = 'PAYMENT' and amount - reversed >= ?""", reversal.number(), reversal.amount().negate()).forEach(payment -> {
                book.pair(reversal, payment.number());
                entries.settle(reversal.number(), reversal.date());
                if (payment.explainedBy() != null) {
                    entries.settle(payment.number(), reversal.date());
                }
                payments.add(payment.number());
            });
        }
        return payments;
    }

    /** A file can be forged, so the household's receipt is reversed as any is: with a second person. */
    private void askToReverseReceipt(long number) {
        MobileTransaction payment = book.get(number);
        Long receipt = payment.receipt();
        if (receipt != null && payment.waits() && reversals.waitingFor(receipt).isEmpty()) {
            reversals.reverse(
                    receipt,
                    new Reason(
                            null,
                            messages.get("mobilemoney.reversal.reason", payment.reversed(), payment.reference())));
        }
    }
}
