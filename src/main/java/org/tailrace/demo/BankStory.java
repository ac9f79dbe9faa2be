package org.tailrace.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.tailrace.accounting.bank.BankLine;
import org.tailrace.accounting.bank.BankMatches;
import org.tailrace.accounting.bank.BankReconciliations;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.imports.Imports;

/** Each quarter the bank sends a statement, with a fee that the books do not know of. The last fee is still to be recorded. */
final class BankStory implements Story {
    private static final String BANK = StandardAccount.BANK.code();
    private static final BigDecimal FEE = new BigDecimal("-1.50");

    private final Set<Long> stated = new HashSet<>();
    private BigDecimal balance = BigDecimal.ZERO;

    @Override
    public void on(DemoDay day) {
        if (day.month() % 3 == 2 && day.isDay(28)) {
            day.by(ACCOUNTANT, () -> {
                DemoDay.service(Imports.class)
                        .run(
                                "bank-statement",
                                new ByteArrayInputStream(statement(day).getBytes(UTF_8)),
                                Map.of());
                if (day.month() < DemoVillage.MONTHS - 1) {
                    DemoDay.service(BankReconciliations.class)
                            .of(BANK)
                            .onlyOnStatement()
                            .forEach(this::book);
                }
            });
        }
    }

    private void book(BankLine fee) {
        stated.add(DemoDay.service(BankMatches.class)
                .book(fee.number(), new BankMatches.NewBooking(UUID.randomUUID(), null))
                .result()
                .entry());
    }

    /** Made from the books, so that it has whatever any story put through the bank. */
    private String statement(DemoDay day) {
        StringBuilder file = new StringBuilder("Date,Details,Amount,Balance\n");
        for (EntrySummary entry : DemoDay.service(EntryLists.class)
                .touching(BANK, day.scheme().booksStart().first())) {
            if (!stated.add(entry.entry())) {
                continue;
            }
            if (entry.kind().equals(OpeningBalances.KIND)) {
                balance = balance.add(entry.amount());
            } else {
                file.append(line(entry.date(), entry.amount().signum() > 0 ? "Deposit" : "Withdrawal", entry.amount()));
            }
        }
        return file.append(line(day.date(), "Account fee", FEE)).toString();
    }

    private String line(LocalDate date, String details, BigDecimal amount) {
        balance = balance.add(amount);
        return String.join(",", date.toString(), details, amount.toPlainString(), balance.toPlainString()) + "\n";
    }
}
