package org.tailrace.reports.statements;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.LedgerFigures.Turnover;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** Every account over some months: the balance sheet, the trial balance and the index of the ledger, from one query. */
public final class AccountBalances {
    private final MonthRange range;
    private final AccountGroups used;
    private final Map<String, Turnover> turnover;
    private final BigDecimal zero;

    AccountBalances(MonthRange range, List<LedgerAccount> chart, Map<String, Turnover> turnover, BigDecimal zero) {
        this.range = range;
        this.used = new AccountGroups(chart.stream()
                .filter(account -> turnover.containsKey(account.code()))
                .toList());
        this.turnover = turnover;
        this.zero = zero;
    }

    public ReportPart balanceSheet(ReportPart part) {
        part.note("reports.balance.note")
                .textColumn("reports.account", 7)
                .figureColumn(range.lastDay())
                .figureColumn(range.firstDay().minusDays(1));
        side(part, "reports.balance.assets", AccountType.ASSET);
        part.total(cells(
                Text.of("reports.balance.allAssets"),
                used.codes(account -> account.type() == AccountType.ASSET),
                false));
        side(part, "reports.balance.liabilities", AccountType.LIABILITY);
        part.total(cells(
                Text.of("reports.balance.allLiabilities"),
                used.codes(account -> account.type() == AccountType.LIABILITY),
                true));
        side(part, "reports.balance.equity", AccountType.EQUITY);
        part.row(cells(
                Text.of("reports.balance.surplus"),
                used.codes(account -> account.type() == AccountType.INCOME || account.type() == AccountType.EXPENSE),
                true));
        part.total(cells(
                Text.of("reports.balance.allEquity"),
                used.codes(account -> account.type() != AccountType.ASSET && account.type() != AccountType.LIABILITY),
                true));
        return part.total(cells(
                Text.of("reports.balance.otherSide"),
                used.codes(account -> account.type() != AccountType.ASSET),
                true));
    }

    public ReportPart trialBalance(ReportPart part) {
        part.note("reports.trial.note", range.lastDay())
                .textColumn("reports.code", 1.5f)
                .textColumn("reports.account", 6)
                .figureColumns("reports.debit", "reports.credit");
        BigDecimal debits = zero;
        BigDecimal credits = zero;
        for (LedgerAccount account : used.all()) {
            BigDecimal balance = sum(List.of(account.code())).closing();
            String link = ReportLinks.ledger(List.of(account.code()), range);
            if (balance.signum() != 0) {
                part.row(
                        account.code(),
                        account.name(),
                        ReportCell.unlessZero(balance.max(zero), link),
                        ReportCell.unlessZero(balance.negate().max(zero), link));
            }
            debits = debits.add(balance.max(zero));
            credits = credits.add(balance.negate().max(zero));
        }
        return part.total(null, Text.of("platform.total"), debits, credits);
    }

    public ReportPart ledgerIndex(ReportPart part) {
        part.note("reports.ledger.note")
                .textColumn("reports.code", 1.5f)
                .textColumn("reports.account", 5)
                .figureColumns("reports.opening", "reports.debit", "reports.credit", "reports.closing");
        for (LedgerAccount account : used.all()) {
            Turnover moved = sum(List.of(account.code()));
            String link = ReportLinks.ledger(List.of(account.code()), range);
            part.row(
                    account.code(),
                    ReportCell.linked(account.name(), link),
                    moved.opening(),
                    ReportCell.unlessZero(moved.debits(), link),
                    ReportCell.unlessZero(moved.credits(), link),
                    ReportCell.linked(moved.closing(), link));
        }
        return part.noteIfEmpty("reports.nothingPosted");
    }

    private void side(ReportPart part, String heading, AccountType type) {
        part.section(Text.of(heading));
        for (LedgerAccount account : used.of(type)) {
            Turnover moved = sum(List.of(account.code()));
            if (moved.opening().signum() != 0 || moved.closing().signum() != 0) {
                part.row(cells(account.name(), List.of(account.code()), type != AccountType.ASSET));
            }
        }
    }

    private Object[] cells(Object label, List<String> codes, boolean credit) {
        Turnover moved = sum(codes);
        String link = ReportLinks.ledger(codes, range);
        return new Object[] {
            label,
            ReportCell.linked(credit ? moved.closing().negate() : moved.closing(), link),
            ReportCell.linked(credit ? moved.opening().negate() : moved.opening(), link)
        };
    }

    private Turnover sum(List<String> codes) {
        return codes.stream()
                .map(code -> requireNonNull(turnover.get(code)))
                .reduce(new Turnover(zero, zero, zero), Turnover::plus);
    }
}
