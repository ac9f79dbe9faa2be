package org.tailrace.accounting.bank;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Refusal;

/** Compares the bank's statements with the books. */
@ApplicationScoped
public class BankReconciliations {
    private static final List<StandardAccount> BANKS = List.of(StandardAccount.BANK, StandardAccount.RESERVE_BANK);

    private final BankLines lines;
    private final EntryLists entries;
    private final Balances balances;
    private final Bookkeeper bookkeeper;
    private final Caller caller;

    BankReconciliations(BankLines lines, EntryLists entries, Balances balances, Bookkeeper bookkeeper, Caller caller) {
        this.lines = lines;
        this.entries = entries;
        this.balances = balances;
        this.bookkeeper = bookkeeper;
        this.caller = caller;
    }

    @Reads(ACCOUNTANT)
    public List<LedgerAccount> accounts() {
        return bookkeeper.accountsUnder(BANKS);
    }

    /** By its code or its name. */
    @Reads(ACCOUNTANT)
    public LedgerAccount account(String wanted) {
        List<LedgerAccount> banks = accounts();
        return banks.stream()
                .filter(bank -> bank.code().equals(wanted) || bank.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(
                        "accounting.bank.unknown",
                        wanted,
                        banks.stream().map(LedgerAccount::name).collect(Collectors.joining(", "))));
    }

    /** Entries from before the month of the first statement are taken as agreed. */
    @Reads(ACCOUNTANT)
    public BankReconciliation of(String wanted) {
        LedgerAccount account = account(wanted);
        BigDecimal inBooks = balances.of(account.code());
        List<BankLine> statement = lines.of(account.code());
        if (statement.isEmpty()) {
            return new BankReconciliation(
                    account.code(), account.name(), inBooks, List.of(), List.of(), inBooks, null, null, null);
        }
        List<EntrySummary> onlyInBooks = unmatched(
                account.code(),
                statement,
                caller.calendar().periodOf(statement.get(0).date()).first());
        List<BankLine> onlyOnStatement =
                statement.stream().filter(line -> !line.isMatched()).toList();
        BigDecimal shouldShow = Stream.concat(
                        onlyOnStatement.stream().map(BankLine::amount),
                        onlyInBooks.stream().map(entry -> entry.amount().negate()))
                .reduce(inBooks, BigDecimal::add);
        BankLine last = statement.get(statement.size() - 1);
        BigDecimal balance = last.balance();
        return new BankReconciliation(
                account.code(),
                account.name(),
                inBooks,
                onlyInBooks,
                onlyOnStatement,
                shouldShow,
                last.date(),
                balance,
                balance == null ? null : balance.subtract(shouldShow));
    }

    /** The unmatched lines whose entries were made after the statement came in. */
    @Reads(ACCOUNTANT)
    public Set<Long> readyToMatch(String account) {
        return Set.copyOf(matchesToMake(account(account).code()).values());
    }

    /** Every line imported, oldest first. */
    @Reads(ACCOUNTANT)
    public List<BankLine> statement(String account) {
        return lines.of(account(account).code());
    }

    @Reads(ACCOUNTANT)
    public BankLine line(long number) {
        return lines.get(number);
    }

    /** Over all the bank accounts. */
    @Reads(ACCOUNTANT)
    public long countUnmatchedLines() {
        return lines.countUnmatched();
    }

    /** The entries that a line could be matched with, the likeliest first. */
    @Reads(ACCOUNTANT)
    public List<EntrySummary> candidates(long number) {
        BankLine line = lines.get(number);
        return matchable(line.account(), lines.of(line.account())).stream()
                .sorted(Comparator.comparing(
                                (EntrySummary entry) -> entry.amount().compareTo(line.amount()) != 0)
                        .thenComparingLong(entry -> Matching.daysApart(line, entry)))
                .toList();
    }

    /** Each line's number, by its entry's. */
    Map<Long, Long> matchesToMake(String account) {
        List<BankLine> statement = lines.of(account);
        List<BankLine> open =
                statement.stream().filter(line -> !line.isMatched()).toList();
        return open.isEmpty() ? Map.of() : Matching.of(open, matchable(account, statement));
    }

    /** These reach back before the first statement, for cheques that were written then. */
    private List<EntrySummary> matchable(String account, List<BankLine> statement) {
        return statement.isEmpty()
                ? List.of()
                : unmatched(account, statement, statement.get(0).date().minusDays(Matching.DAYS_WITH_REFERENCE));
    }

    private List<EntrySummary> unmatched(String account, List<BankLine> statement, LocalDate from) {
        Set<Long> matched =
                statement.stream().flatMap(line -> line.entries().stream()).collect(Collectors.toSet());
        Map<Long, EntrySummary> open = new LinkedHashMap<>();
        entries.touching(account, from).stream()
                .filter(entry ->
                        !matched.contains(entry.entry()) && !entry.kind().equals(OpeningBalances.KIND))
                .forEach(entry -> open.put(entry.entry(), entry));
        // A mistake and its reversal never reached the bank.
        for (EntrySummary entry : List.copyOf(open.values())) {
            if (entry.reverses() != null && open.remove(entry.reverses()) != null) {
                open.remove(entry.entry());
            }
        }
        return List.copyOf(open.values());
    }
}
