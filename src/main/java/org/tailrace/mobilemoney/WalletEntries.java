package org.tailrace.mobilemoney;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.ledger.VoucherPages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;

/**
 * Keeps the books' mobile money equal to what the provider has moved. Receipts and vouchers post to it in their own
 * way; whatever they leave unaccounted for stands in suspense.
 */
@Singleton
class WalletEntries implements VoucherPages {
    static final String KIND = "mobile-money";
    static final String RECEIPT_KIND = "receipt";

    private final TransactionBook book;
    private final Ledger ledger;
    private final EntryLists entries;
    private final Messages messages;
    private final Caller caller;

    WalletEntries(TransactionBook book, Ledger ledger, EntryLists entries, Messages messages, Caller caller) {
        this.book = book;
        this.ledger = ledger;
        this.entries = entries;
        this.messages = messages;
        this.caller = caller;
    }

    @Override
    public Map<String, String> paths() {
        return Map.of(KIND, "mobile-money/transactions/{reference}");
    }

    /** Moves into or out of suspense whatever has changed. The day is that of the entry which changed it. */
    void settle(long number, LocalDate day) {
        settle(book.get(number), day);
    }

    /** @param moved as it stands now */
    void settle(MobileTransaction moved, LocalDate day) {
        BigDecimal change = moved.dueInSuspense().subtract(moved.held());
        if (change.signum() != 0) {
            String memo = moved.dueInSuspense().signum() == 0
                    ? "mobilemoney.memo.cleared"
                    : moved.kind() == MovementKind.REVERSAL ? "mobilemoney.memo.reversal" : "mobilemoney.memo.held";
            post(moved, day, memo, change, StandardAccount.SUSPENSE);
            book.setHeld(moved.number(), moved.dueInSuspense());
        }
    }

    void bookFee(MobileTransaction fee) {
        post(fee, fee.date(), "mobilemoney.memo.fee", fee.amount(), StandardAccount.ADMINISTRATION);
    }

    /** Money that has moved is never refused, whatever the clocks say. */
    LocalDate notAfterToday(LocalDate day) {
        return day.isAfter(caller.today()) ? caller.today() : day;
    }

    /** The vouchers and journals that moved mobile money from a day on, and that no transaction has claimed. */
    List<EntrySummary> unclaimed(LocalDate from) {
        Set<Long> claimed = book.explainingEntries();
        List<EntrySummary> others = entries.touching(StandardAccount.MOBILE_MONEY.code(), from).stream()
                .filter(entry ->
                        !List.of(KIND, RECEIPT_KIND, OpeningBalances.KIND).contains(entry.kind())
                                && !claimed.contains(entry.entry()))
                .toList();
        Map<Long, EntrySummary> standing = new LinkedHashMap<>();
        for (EntrySummary entry : others) {
            // An entry and its reversal cancel out.
            if (entry.reverses() == null || standing.remove(entry.reverses()) == null) {
                standing.put(entry.entry(), entry);
            }
        }
        return List.copyOf(standing.values());
    }

    /** Unclaimed entries of the same amount within so many days, the nearest first. */
    List<EntrySummary> like(MobileTransaction moved, int days) {
        return unclaimed(moved.date().minusDays(days)).stream()
                .filter(entry -> entry.amount().compareTo(moved.amount()) == 0
                        && !entry.date().isAfter(moved.date().plusDays(days)))
                .sorted(Comparator.comparing(entry -> Math.abs(ChronoUnit.DAYS.between(entry.date(), moved.date()))))
                .toList();
    }

    private void post(
            MobileTransaction moved, LocalDate day, String memo, BigDecimal intoWallet, StandardAccount other) {
        ledger.post(NewEntry.of(
                ledger.openDate(notAfterToday(day)),
                new Voucher(KIND, String.valueOf(moved.number()), messages.get(memo, moved.reference())),
                List.of(Posting.debit(StandardAccount.MOBILE_MONEY, intoWallet), Posting.credit(other, intoWallet))));
    }
}
