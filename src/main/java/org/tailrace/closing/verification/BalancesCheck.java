package org.tailrace.closing.verification;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.BooksCheck;
import org.tailrace.ledger.BooksComparison;
import org.tailrace.ledger.JournalProofs;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.text.Text;

/** The running balances that pages show, against the journal lines that they stand for. */
@Singleton
class BalancesCheck implements BooksCheck {
    private final JournalProofs journal;
    private final Customers customers;

    BalancesCheck(JournalProofs journal, Customers customers) {
        this.journal = journal;
        this.customers = customers;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public List<BooksComparison> run() {
        return List.of(
                control("closing.check.receivables", StandardAccount.RECEIVABLE),
                control("closing.check.deposits", StandardAccount.DEPOSITS),
                control("closing.check.instalments", StandardAccount.INSTALMENTS),
                journal.money());
    }

    private BooksComparison control(String title, StandardAccount account) {
        JournalProofs.Control control = journal.control(account);
        UnaryOperator<BigDecimal> shown =
                account.type() == AccountType.LIABILITY ? BigDecimal::negate : UnaryOperator.identity();
        return BooksComparison.of(
                Text.of(title),
                BooksComparison.Figure.of("closing.check.customers", shown.apply(control.customers())),
                BooksComparison.Figure.of("checks.inJournal", shown.apply(control.ledger())),
                Optional.ofNullable(control.firstWrong())
                        .map(drift -> Text.of(
                                "checks.drift",
                                name(drift.customerId(), account),
                                shown.apply(drift.balance()),
                                shown.apply(drift.lines()))));
    }

    private Text name(long customerId, StandardAccount account) {
        return customers.all().stream()
                .filter(customer -> customer.id() == customerId)
                .findFirst()
                .map(customer -> Text.of("closing.problem.customer", customer.account(), account))
                .orElseGet(() -> Text.of("closing.problem.noCustomer", account));
    }
}
