package org.tailrace.mobilemoney;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;

/** The register of transactions against the ledger: suspense is what waits, and no money came in twice. */
@Singleton
class SuspenseCheck implements BooksCheck {
    private final TransactionBook book;
    private final Balances balances;
    private final EntryLists entries;
    private final Caller caller;

    SuspenseCheck(TransactionBook book, Balances balances, EntryLists entries, Caller caller) {
        this.book = book;
        this.balances = balances;
        this.entries = entries;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 35;
    }

    @Override
    public List<BooksComparison> run() {
        Set<Long> vouchers = book.explainingEntries();
        BigDecimal posted =
                entries
                        .touching(
                                StandardAccount.MOBILE_MONEY.code(),
                                caller.scheme().booksStart().first())
                        .stream()
                        .filter(entry -> entry.kind().equals(WalletEntries.KIND)
                                || entry.kind().equals(WalletEntries.RECEIPT_KIND)
                                || vouchers.contains(entry.entry()))
                        .map(EntrySummary::amount)
                        .reduce(caller.rounding().zero(), BigDecimal::add);
        return List.of(
                compare(
                        "mobilemoney.check.suspense",
                        book.sum("waiting"),
                        balances.of(StandardAccount.SUSPENSE.code()).negate()),
                compare("mobilemoney.check.moved", book.sum("amount"), posted));
    }

    private static BooksComparison compare(String title, BigDecimal listed, BigDecimal posted) {
        return BooksComparison.of(
                Text.of(title),
                BooksComparison.Figure.of("mobilemoney.check.listed", listed),
                BooksComparison.Figure.of("checks.inJournal", posted),
                Optional.empty());
    }
}
