package org.tailrace.mobilemoney;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.tailrace.collections.NewReceipt;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.sales.NewVend;
import org.tailrace.prepayment.sales.Vends;

/** Gives a payment to a household: as a token if its meter is prepaid, and otherwise onto its account. */
@Singleton
class Crediting {
    /** No token can be had for these, and the money is plainly the household's. It counts towards the next token. */
    private static final Set<String> KEPT_AS_CREDIT =
            Set.of("prepayment.amount.tooSmall", "prepayment.sale.notSupplied");

    private static final int RECEIPTS_AT_ONCE = 250;
    private static final Duration TYPED_EARLIER = Duration.ofDays(2);

    private final TransactionBook book;
    private final WalletEntries entries;
    private final Receipts receipts;
    private final Payments payments;
    private final PrepaidMeters prepaid;
    private final Vends vends;
    private final Ledger ledger;
    private final Sql sql;

    Crediting(
            TransactionBook book,
            WalletEntries entries,
            Receipts receipts,
            Payments payments,
            PrepaidMeters prepaid,
            Vends vends,
            Ledger ledger,
            Sql sql) {
        this.book = book;
        this.entries = entries;
        this.receipts = receipts;
        this.payments = payments;
        this.prepaid = prepaid;
        this.vends = vends;
        this.ledger = ledger;
        this.sql = sql;
    }

    /** For payments of this time or later that come with nobody at the screen. */
    Unattended unattended(Instant earliest) {
        return new Unattended(book.where(
                "evidence = 'TYPED' and happened_at > ? order by number desc", earliest.minus(TYPED_EARLIER)));
    }

    void attended(MobileTransaction payment, Customer customer, boolean withoutToken) {
        prepaid.at(customer)
                .filter(meter -> !withoutToken)
                .ifPresentOrElse(meter -> sell(payment, meter), () -> onAccount(Map.of(customer, payment)));
    }

    /** Whether a payment of this size would get a prepaid household nothing. */
    boolean buysNoToken(Customer customer, BigDecimal amount) {
        try {
            prepaid.at(customer).ifPresent(meter -> vends.quote(meter.meter(), amount));
            return false;
        } catch (Refusal refusal) {
            return refusal.text().key().matches("prepayment\\.amount\\..*");
        }
    }

    private void onAccount(Map<Customer, MobileTransaction> byPayer) {
        var settlements =
                payments.settlements(byPayer.keySet().stream().map(Customer::id).toList());
        Map<LocalDate, LocalDate> openDates = new HashMap<>();
        List<NewReceipt> wanted = new ArrayList<>();
        byPayer.forEach((customer, payment) -> {
            BigDecimal amount = payment.net();
            LocalDate paidOn = entries.notAfterToday(payment.date());
            wanted.add(new NewReceipt(
                    "payment",
                    customer,
                    paidOn,
                    openDates.computeIfAbsent(paidOn, ledger::openDate),
                    amount,
                    PaymentMethod.MOBILE_MONEY,
                    payment.reference(),
                    List.of(
                            Posting.debit(StandardAccount.MOBILE_MONEY, amount),
                            Posting.credit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id())),
                    settlements.apply(customer, amount)));
        });
        receipts.issueAll(wanted);
    }

    private void sell(MobileTransaction payment, PrepaidMeter meter) {
        vends.sell(new NewVend(
                UUID.randomUUID(),
                meter.meter(),
                payment.net(),
                PaymentMethod.MOBILE_MONEY,
                payment.reference(),
                null,
                null));
    }

    /** A refused sale must leave nothing behind, and yet not undo the record that the money came. */
    private Optional<Text> trySale(MobileTransaction payment, PrepaidMeter meter) {
        sql.execute("savepoint sale");
        try {
            sell(payment, meter);
            sql.execute("release savepoint sale");
            return Optional.empty();
        } catch (Refusal refusal) {
            sql.execute("rollback to savepoint sale");
            return Optional.of(refusal.text());
        }
    }

    /** A receipt that a clerk typed for the same money, with an O for a 0 or the like, would make it count twice. */
    private static Optional<Text> mistypedTwin(
            MobileTransaction payment, Customer customer, List<MobileTransaction> typed) {
        return typed.stream()
                .filter(twin -> customer.account().equals(twin.account())
                        && twin.amount().compareTo(payment.amount()) == 0
                        && twin.at().isAfter(payment.at().minus(TYPED_EARLIER))
                        && asItLooks(twin.reference()).equals(asItLooks(payment.reference())))
                .findFirst()
                .map(twin -> Text.of("mobilemoney.hindrance.twin", String.valueOf(twin.receipt()), twin.reference()));
    }

    private static String asItLooks(String reference) {
        return Payers.key(reference)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1')
                .replace('Z', '2')
                .replace('S', '5')
                .replace('B', '8');
    }

    /** The payments of one callback or statement. Their receipts are issued many at a time, in the order of paying. */
    final class Unattended {
        private final List<MobileTransaction> typed;
        private final Map<Customer, MobileTransaction> gathered = new LinkedHashMap<>();

        /** @param typed what clerks have typed, and no provider has borne out */
        private Unattended(List<MobileTransaction> typed) {
            this.typed = typed;
        }

        /** Returns whether it gets a receipt. If not, the payment keeps the cause, and is left for suspense. */
        boolean credit(MobileTransaction payment, Customer customer) {
            Optional<Text> hindrance = mistypedTwin(payment, customer, typed);
            if (hindrance.isEmpty()) {
                Optional<PrepaidMeter> meter = prepaid.at(customer);
                if (meter.isPresent() || gathered.containsKey(customer) || gathered.size() == RECEIPTS_AT_ONCE) {
                    issueGathered();
                }
                hindrance = meter.flatMap(found -> trySale(payment, found));
                if (meter.isEmpty()
                        || hindrance
                                .filter(cause -> KEPT_AS_CREDIT.contains(cause.key()))
                                .isPresent()) {
                    gathered.put(customer, payment);
                    return true;
                }
            }
            hindrance.ifPresent(cause -> book.setHindrance(payment.number(), cause));
            return hindrance.isEmpty();
        }

        /** Call it after the last payment. */
        void issueGathered() {
            if (!gathered.isEmpty()) {
                onAccount(gathered);
                gathered.clear();
            }
        }
    }
}
