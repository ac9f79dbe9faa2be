package org.tailrace.reports.statements;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.tailrace.calc.calendar.Period;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.LedgerFigures;
import org.tailrace.ledger.LedgerFigures.DayTurnover;
import org.tailrace.ledger.LedgerFigures.LedgerLine;
import org.tailrace.ledger.LedgerFigures.Turnover;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** Accounts line by line, with a running balance: the ledger and the cash book. */
@Singleton
public class LedgerBook {
    /** Several months with more lines than this are shown a month to a row. */
    private static final int MOST_LINES = 3_000;

    private final ChartOfAccounts chart;
    private final LedgerFigures figures;
    private final Customers customers;
    private final Caller caller;

    LedgerBook(ChartOfAccounts chart, LedgerFigures figures, Customers customers, Caller caller) {
        this.chart = chart;
        this.figures = figures;
        this.customers = customers;
        this.caller = caller;
    }

    public AccountBalances balances(MonthRange range) {
        AccountGroups accounts = new AccountGroups(chart.all());
        return new AccountBalances(
                range,
                accounts.all(),
                figures.turnover(accounts.codes(), range.firstDay(), range.lastDay()),
                caller.rounding().zero());
    }

    /** With no codes, a row for each account. */
    public ReportPart ledger(MonthRange range, List<String> codes) {
        return codes.isEmpty()
                ? balances(range).ledgerIndex(new ReportPart(null))
                : book(titled(chosen(codes)), range, chosen(codes), "ledger");
    }

    /** With no codes, all the scheme's money. */
    public ReportPart cashBook(MonthRange range, List<String> codes) {
        AccountGroups accounts = codes.isEmpty()
                ? new AccountGroups(
                        chart.all().stream().filter(LedgerAccount::isMoney).toList())
                : chosen(codes);
        for (LedgerAccount account : accounts.all()) {
            if (!account.isMoney()) {
                throw Refusal.invalid("reports.cash.notMoney", account.name()).at("account");
            }
        }
        ReportPart part =
                codes.isEmpty() ? ReportPart.titled("reports.cash.all").note("reports.cash.moves") : titled(accounts);
        return book(part, range, accounts, "cash-book");
    }

    private static ReportPart titled(AccountGroups accounts) {
        return ReportPart.titled(
                "reports.ledger.of",
                accounts.all().stream().map(LedgerAccount::name).collect(Collectors.joining(", ")));
    }

    private AccountGroups chosen(List<String> codes) {
        Map<String, LedgerAccount> known = new AccountGroups(chart.all()).byCode();
        return new AccountGroups(codes.stream()
                .map(code -> Optional.ofNullable(known.get(code))
                        .orElseThrow(() ->
                                Refusal.invalid("ledger.account.unknown", code).at("account")))
                .toList());
    }

    private ReportPart book(ReportPart part, MonthRange range, AccountGroups accounts, String report) {
        BigDecimal zero = caller.rounding().zero();
        Turnover all = figures.turnover(accounts.codes(), range.firstDay(), range.lastDay()).values().stream()
                .reduce(new Turnover(zero, zero, zero), Turnover::plus);
        boolean money = accounts.all().stream().allMatch(LedgerAccount::isMoney);
        boolean credit = accounts.all().stream()
                        .anyMatch(
                                account -> account.type() != AccountType.ASSET && account.type() != AccountType.EXPENSE)
                && accounts.of(AccountType.ASSET).isEmpty();
        UnaryOperator<BigDecimal> shown = credit ? BigDecimal::negate : UnaryOperator.identity();
        part.textColumn("platform.date", 2.3f)
                .textColumn("platform.what", 7)
                .figureColumns(
                        money ? "reports.moneyIn" : "reports.debit",
                        money ? "reports.moneyOut" : "reports.credit",
                        "reports.runningBalance")
                .total(range.firstDay(), Text.of("reports.opening"), null, null, shown.apply(all.opening()));
        List<DayTurnover> days = figures.days(accounts.codes(), range.firstDay(), range.lastDay());
        if (range.isOneMonth() || days.stream().mapToLong(DayTurnover::lines).sum() <= MOST_LINES) {
            addLines(part, range, accounts, all.opening(), shown);
        } else {
            part.note("reports.ledger.byMonth");
            BigDecimal balance = all.opening();
            for (Period month : range.months(caller.calendar())) {
                Turnover moved = days.stream()
                        .filter(day -> month.contains(day.day()))
                        .map(day -> new Turnover(zero, day.debits(), day.credits()))
                        .reduce(new Turnover(balance, zero, zero), Turnover::plus);
                balance = moved.closing();
                String link = ReportLinks.report(report, MonthRange.of(month)) + "&account="
                        + String.join(",", accounts.codes());
                part.row(
                        month.last(),
                        ReportCell.linked(month, link),
                        ReportCell.unlessZero(moved.debits(), link),
                        ReportCell.unlessZero(moved.credits(), link),
                        shown.apply(balance));
            }
        }
        return part.total(
                range.lastDay(),
                Text.of("reports.ledger.totals"),
                all.debits(),
                all.credits(),
                shown.apply(all.closing()));
    }

    private void addLines(
            ReportPart part,
            MonthRange range,
            AccountGroups accounts,
            BigDecimal opening,
            UnaryOperator<BigDecimal> shown) {
        CustomerNames names = new CustomerNames(customers);
        Map<String, LedgerAccount> byCode = accounts.byCode();
        BigDecimal zero = caller.rounding().zero();
        BigDecimal balance = opening;
        for (LedgerLine line : figures.lines(accounts.codes(), range.firstDay(), range.lastDay())) {
            balance = balance.add(line.amount());
            String link = ReportLinks.entry(line.entry());
            String what = names.after(line.memo(), line.customerId());
            part.row(
                    line.date(),
                    byCode.size() == 1
                            ? what
                            : what + " · "
                                    + requireNonNull(byCode.get(line.account())).name(),
                    ReportCell.unlessZero(line.amount().max(zero), link),
                    ReportCell.unlessZero(line.amount().negate().max(zero), link),
                    shown.apply(balance));
        }
    }
}
