package org.tailrace.accounting.bank;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.imports.StatementAmounts;
import org.tailrace.platform.imports.StatementImporter;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** Brings in a bank's statement, and matches what it can. */
@Singleton
class StatementImport implements StatementImporter {
    private static final FileColumn DATE = FileColumn.of(
                    "date",
                    "platform.date",
                    FileColumn.Type.DATE,
                    "transaction date, posting date, booking date, txn date, value date")
            .expected();
    private static final FileColumn MONEY_IN = FileColumn.of(
            "money_in",
            "accounting.bank.in",
            FileColumn.Type.AMOUNT,
            "credit, credits, credit amount, deposit, deposits, paid in, cr");
    private static final FileColumn MONEY_OUT = FileColumn.of(
            "money_out",
            "accounting.bank.out",
            FileColumn.Type.AMOUNT,
            "debit, debits, debit amount, withdrawal, withdrawals, withdrawn, paid out, dr");
    private static final FileColumn AMOUNT = FileColumn.of(
                    "amount", "platform.amount", FileColumn.Type.AMOUNT, "transaction amount")
            .expected(MONEY_IN, MONEY_OUT);
    private static final FileColumn DIRECTION = FileColumn.of(
            "direction",
            "accounting.bank.direction",
            FileColumn.Type.TEXT,
            "dr/cr, cr/dr, debit/credit, credit/debit, d/c");
    private static final FileColumn REFERENCE = FileColumn.of(
            "reference",
            "accounting.reference",
            FileColumn.Type.IDENTIFIER,
            "ref, ref no, reference number, cheque, cheque no, cheque number, check number, transaction id");
    private static final FileColumn DESCRIPTION = FileColumn.of(
            "description",
            "accounting.description",
            FileColumn.Type.TEXT,
            "details, narrative, narration, particulars, remarks, memo, transaction details");
    private static final FileColumn BALANCE = FileColumn.of(
            "balance",
            "accounting.bank.balance",
            FileColumn.Type.AMOUNT,
            "running balance, closing balance, ledger balance");
    private static final ImportKind.Setting ACCOUNT = new ImportKind.Setting("account", "accounting.bank.which", false);
    private static final ImportKind KIND = new ImportKind(
            "bank-statement",
            "accounting.bank.import",
            "accounting.bank.importHelp",
            List.of(ACCOUNTANT),
            List.of(DATE, DESCRIPTION, REFERENCE, MONEY_IN, MONEY_OUT, AMOUNT, DIRECTION, BALANCE),
            List.of(ACCOUNT),
            "bank");

    /** What makes a line the same in two files. */
    private record Sameness(LocalDate date, BigDecimal amount, String words) {
        static Sameness of(BankLine line) {
            return new Sameness(line.date(), line.amount(), line.words().toLowerCase(Locale.ROOT));
        }
    }

    private final BankLines lines;
    private final BankReconciliations reconciliations;
    private final BankMatches matches;
    private final Caller caller;

    StatementImport(BankLines lines, BankReconciliations reconciliations, BankMatches matches, Caller caller) {
        this.lines = lines;
        this.reconciliations = reconciliations;
        this.matches = matches;
        this.caller = caller;
    }

    @Override
    public ImportKind kind() {
        return KIND;
    }

    @Override
    public List<ImportKind.Setting> layoutSettings() {
        return List.of();
    }

    @Override
    public void run(ImportRun run) {
        LedgerAccount bank;
        try {
            bank = reconciliations.account(run.valueOf(ACCOUNT).orElse(StandardAccount.BANK.code()));
        } catch (Refusal unknown) {
            throw unknown.at(ACCOUNT.name());
        }
        List<BankLine> inFile = new ArrayList<>();
        StatementAmounts amounts = new StatementAmounts(caller);
        run.eachBatch(
                rows -> rows.forEach(row -> line(bank, row, amounts).ifPresentOrElse(inFile::add, run::countSkipped)));
        amounts.noteLeftOut(run);
        if (isNewestFirst(inFile)) {
            Collections.reverse(inFile);
        }
        // Two equal charges on one day are two lines, so each stored line answers for one in the file.
        Map<Sameness, Integer> stored = new HashMap<>();
        lines.of(bank.code()).forEach(line -> stored.merge(Sameness.of(line), 1, Integer::sum));
        List<BankLine> fresh = new ArrayList<>();
        for (BankLine line : inFile) {
            if (stored.merge(Sameness.of(line), -1, Integer::sum) >= 0) {
                run.countUnchanged();
            } else {
                fresh.add(line);
                run.countImported();
            }
        }
        if (!fresh.isEmpty()) {
            lines.add(fresh);
            run.note("accounting.bank.importNote", bank.name(), matches.matchAll(bank.code()));
        }
    }

    /** Empty for a row that moves no money or has no date and no words (a total), and for one from before the books. */
    private Optional<BankLine> line(LedgerAccount bank, FileRow row, StatementAmounts amounts) {
        BigDecimal amount =
                amounts.inLessOut(row, MONEY_IN, MONEY_OUT).orElseGet(() -> directed(row, amounts.money(row, AMOUNT)));
        LocalDate date = row.dateOrNull(DATE);
        String reference = tidy(row.textOrNull(REFERENCE));
        String description = tidy(row.textOrNull(DESCRIPTION));
        boolean isTotal = date == null && reference.isEmpty() && description.matches("(?i)((grand )?totals?\\W*)?");
        if (isTotal
                || (date != null && date.isBefore(caller.scheme().booksStart().first()))) {
            return Optional.empty();
        }
        if (amount.signum() == 0) {
            amounts.leaveOut(row);
            return Optional.empty();
        }
        if (date == null || date.isAfter(caller.today())) {
            row.refuse(DATE, date == null ? "platform.input.required" : "platform.input.future");
            return Optional.empty();
        }
        BigDecimal balance = amounts.moneyOrNull(row, BALANCE);
        return Optional.of(new BankLine(0, bank.code(), date, amount, reference, description, balance, List.of()));
    }

    private static BigDecimal directed(FileRow row, BigDecimal amount) {
        return switch (tidy(row.textOrNull(DIRECTION)).toLowerCase(Locale.ROOT)) {
            case "" -> amount;
            case "c", "cr", "credit" -> amount.abs();
            case "d", "dr", "debit" -> amount.abs().negate();
            default -> {
                row.refuse(DIRECTION, "platform.input.oneOf", "CR, DR");
                yield amount;
            }
        };
    }

    /** By the dates, or within one day by the balances. */
    private static boolean isNewestFirst(List<BankLine> lines) {
        if (lines.size() < 2) {
            return false;
        }
        int order = lines.get(0).date().compareTo(lines.get(lines.size() - 1).date());
        return order > 0 || (order == 0 && follows(lines.get(0), lines.get(1)) && !follows(lines.get(1), lines.get(0)));
    }

    private static boolean follows(BankLine later, BankLine earlier) {
        return later.balance() != null
                && earlier.balance() != null
                && earlier.balance().add(later.amount()).compareTo(later.balance()) == 0;
    }

    private static String tidy(@Nullable String text) {
        return text == null ? "" : text.strip().replaceAll("\\s+", " ");
    }
}
