package org.tailrace.reports.statements;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tailrace.accounting.chart.OpeningBalances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.LedgerFigures;
import org.tailrace.ledger.LedgerFigures.MoneyFlow;
import org.tailrace.ledger.LedgerFigures.Turnover;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;

/** Where money came from and where it went, by the direct method. */
@Singleton
public class CashFlow {
    /** Money that moved for the sake of the accounts under one standard account. */
    public record Purpose(StandardAccount under, List<String> codes, BigDecimal in, BigDecimal out) {
        public Text label() {
            return switch (under) {
                case RECEIVABLE -> Text.of("reports.flow.bills");
                case ELECTRICITY_SALES -> Text.of("reports.flow.tokens");
                case SUPPLIERS -> Text.of("reports.flow.suppliers");
                default -> Text.label(under);
            };
        }
    }

    /**
     * Cash, bank and mobile money together.
     *
     * @param opening includes what was brought in from paper books
     * @param held at the end, by the kind of account
     */
    public record MoneyMoved(
            BigDecimal opening,
            BigDecimal in,
            BigDecimal out,
            List<Purpose> purposes,
            Map<StandardAccount, BigDecimal> held) {
        public BigDecimal closing() {
            return opening.add(in).subtract(out);
        }
    }

    private final ChartOfAccounts chart;
    private final LedgerFigures figures;
    private final Caller caller;

    CashFlow(ChartOfAccounts chart, LedgerFigures figures, Caller caller) {
        this.chart = chart;
        this.figures = figures;
        this.caller = caller;
    }

    public MoneyMoved of(MonthRange range) {
        BigDecimal zero = caller.rounding().zero();
        AccountGroups accounts = new AccountGroups(chart.all());
        Map<String, Turnover> money =
                figures.turnover(accounts.codes(LedgerAccount::isMoney), range.firstDay(), range.lastDay());
        Map<StandardAccount, BigDecimal> held = new EnumMap<>(StandardAccount.class);
        money.forEach((code, moved) -> held.merge(StandardAccount.over(code), moved.closing(), BigDecimal::add));
        BigDecimal opening = money.values().stream().map(Turnover::opening).reduce(zero, BigDecimal::add);
        Map<StandardAccount, Purpose> purposes = new EnumMap<>(StandardAccount.class);
        for (MoneyFlow flow : figures.moneyFlows(range.firstDay(), range.lastDay(), OpeningBalances.KIND)) {
            StandardAccount under = StandardAccount.over(flow.account());
            if (under == StandardAccount.OPENING_BALANCES) {
                opening = opening.add(flow.in()).subtract(flow.out());
            } else {
                purposes.merge(
                        under,
                        new Purpose(under, accounts.under(under), flow.in(), flow.out()),
                        (one, other) -> new Purpose(
                                under,
                                one.codes(),
                                one.in().add(other.in()),
                                one.out().add(other.out())));
            }
        }
        // Money that is sorted out of suspense is counted under its purpose. Only what still waits has moved besides.
        purposes.computeIfPresent(StandardAccount.SUSPENSE, (under, both) -> {
            BigDecimal waiting = both.in().subtract(both.out());
            return waiting.signum() == 0
                    ? null
                    : new Purpose(
                            under,
                            both.codes(),
                            waiting.max(zero),
                            waiting.negate().max(zero));
        });
        return new MoneyMoved(
                opening,
                purposes.values().stream().map(Purpose::in).reduce(zero, BigDecimal::add),
                purposes.values().stream().map(Purpose::out).reduce(zero, BigDecimal::add),
                List.copyOf(purposes.values()),
                held);
    }

    public ReportPart fill(ReportPart part, MonthRange range) {
        MoneyMoved moved = of(range);
        String book = ReportLinks.report("cash-book", range);
        part.note("reports.flow.note")
                .textColumn("platform.what", 6)
                .figureColumns("reports.moneyIn", "reports.moneyOut", "reports.flow.net")
                .total(Text.of("reports.flow.opening"), null, null, ReportCell.linked(moved.opening(), book));
        for (String activity : List.of("reports.flow.operating", "reports.flow.investing", "reports.flow.financing")) {
            List<Purpose> purposes = moved.purposes().stream()
                    .filter(purpose -> activity(purpose.under()).equals(activity))
                    .toList();
            if (!purposes.isEmpty()) {
                part.section(Text.of(activity));
            }
            for (Purpose purpose : purposes) {
                String link = ReportLinks.ledger(purpose.codes(), range);
                part.row(
                        purpose.label(),
                        ReportCell.unlessZero(purpose.in(), link),
                        ReportCell.unlessZero(purpose.out(), link),
                        purpose.in().subtract(purpose.out()));
            }
        }
        return part.total(
                        Text.of("reports.flow.change"),
                        ReportCell.linked(moved.in(), book),
                        ReportCell.linked(moved.out(), book),
                        moved.in().subtract(moved.out()))
                .total(Text.of("reports.flow.closing"), null, null, ReportCell.linked(moved.closing(), book));
    }

    private static String activity(StandardAccount under) {
        return switch (under) {
            case FIXED_ASSETS, DEPRECIATION_TO_DATE, OVERHAUL_RESERVE -> "reports.flow.investing";
            case LOANS, GRANTS, DEPOSITS, RETAINED -> "reports.flow.financing";
            default -> "reports.flow.operating";
        };
    }
}
