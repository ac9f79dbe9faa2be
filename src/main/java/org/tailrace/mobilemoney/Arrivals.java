package org.tailrace.mobilemoney;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;
import org.tailrace.mobilemoney.TransactionBook.Sameness;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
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
        if (reports.isEmpty()) {
            return List.of();
        }
        Set<Long> ownerless = new HashSet<>();
        List<Novelty> novelties = store(reports, evidence, ownerless);
        Set<Long> takenBack = pairReversals();
        List<Arrival> stored = arrivals(reports, novelties);
        Payers payers = new Payers(customers, meters);
        Crediting.Unattended credits = crediting.unattended(stored.stream()
                .map(arrival -> arrival.transaction().at())
                .min(Comparator.naturalOrder())
                .orElseThrow());
        for (Arrival arrival : stored) {
            MobileTransaction moved = arrival.transaction();
            if (arrival.novelty() == Novelty.NEW || arrival.novelty() == Novelty.CONFIRMED) {
                // Issuing a receipt settles its payment.
                boolean receipted = ownerless.contains(moved.number()) && account(moved, payers, credits);
                if (!receipted) {
                    entries.settle(moved.number(), moved.date());
                }
            }
        }
        credits.issueGathered();
        takenBack.forEach(this::askToReverseReceipt);
        return arrivals(reports, novelties);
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

    private List<Arrival> arrivals(List<Reported> reports, List<Novelty> novelties) {
        Map<Sameness, MobileTransaction> found = book.findAll(reports);
        return IntStream.range(0, reports.size())
                .mapToObj(place ->
                        new Arrival(novelties.get(place), requireNonNull(found.get(Sameness.of(reports.get(place))))))
                .toList();
    }

    /** @param ownerless gains the transactions of which the books have nothing yet */
    private List<Novelty> store(List<Reported> reports, Evidence evidence, Set<Long> ownerless) {
        Map<Sameness, MobileTransaction> known = book.findAll(reports);
        Map<Sameness, BigDecimal> amountsTold = new HashMap<>();
        List<Reported> fresh = new ArrayList<>();
        List<Novelty> novelties = new ArrayList<>();
        for (Reported told : reports) {
            MobileTransaction before = known.get(Sameness.of(told));
            BigDecimal settled = before != null && before.evidence().compareTo(evidence) >= 0
                    ? before.amount()
                    : amountsTold.putIfAbsent(Sameness.of(told), told.amount());
            if (settled != null) {
                novelties.add(settled.compareTo(told.amount()) == 0 ? Novelty.REPEATED : Novelty.CONTRADICTED);
            } else if (before == null) {
                fresh.add(told);
                novelties.add(Novelty.NEW);
            } else {
                book.confirm(before.number(), told, evidence);
                // If the clerk's receipt was reversed, the books have none of this money.
                boolean isUnbooked = before.restsOnTyping() && before.receipt() == null;
                if (isUnbooked) {
                    ownerless.add(before.number());
                }
                novelties.add(isUnbooked ? Novelty.NEW : Novelty.CONFIRMED);
            }
        }
        if (!fresh.isEmpty()) {
            long first = book.add(fresh, evidence);
            LongStream.range(first, first + fresh.size()).forEach(ownerless::add);
        }
        return novelties;
    }

    /** Returns whether it gets a receipt. */
    private boolean account(MobileTransaction moved, Payers payers, Crediting.Unattended credits) {
        if (moved.kind() == MovementKind.FEE) {
            entries.bookFee(moved);
        } else if (moved.kind() == MovementKind.PAYMENT && moved.net().signum() > 0) {
            Optional<Customer> payer = payers.named(moved.paidFor());
            return payer.isPresent() && credits.credit(moved, payer.get());
        } else if (moved.kind() == MovementKind.OTHER) {
            entries.like(moved, DAYS_APART).stream()
                    .findFirst()
                    .ifPresent(voucher -> book.setExplanation(moved.number(), voucher.entry()));
        }
        return false;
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
