package org.tailrace.reports.notice;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.Period;
import org.tailrace.closing.CloseRegister;
import org.tailrace.funds.reserve.Provisions;
import org.tailrace.ledger.LedgerFigures;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Pictogram;
import org.tailrace.platform.pdf.Pictogram.Sign;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.ReportCell;
import org.tailrace.reports.model.ReportLinks;
import org.tailrace.reports.model.ReportPart;
import org.tailrace.reports.statements.CashFlow;
import org.tailrace.reports.statements.CashFlow.MoneyMoved;
import org.tailrace.reports.statements.CashFlow.Purpose;

/** One page for the village meeting: four pictures, their amounts, and the fingerprint. */
@ApplicationScoped
public class VillageNotice {
    private static final int COINS = 16;
    private static final int MOST_DETAILS = 3;
    private static final float SMALL_PRINT = 1.35f;

    private record Detail(Text label, BigDecimal amount) {}

    private record Panel(Sign sign, Text title, BigDecimal amount, String link, List<Detail> details) {}

    private final CashFlow cashFlow;
    private final LedgerFigures ledger;
    private final Provisions provisions;
    private final CloseRegister closes;
    private final Printer printer;
    private final Messages messages;
    private final Caller caller;

    VillageNotice(
            CashFlow cashFlow,
            LedgerFigures ledger,
            Provisions provisions,
            CloseRegister closes,
            Printer printer,
            Messages messages,
            Caller caller) {
        this.cashFlow = cashFlow;
        this.ledger = ledger;
        this.provisions = provisions;
        this.closes = closes;
        this.printer = printer;
        this.messages = messages;
        this.caller = caller;
    }

    /** The same figures, for the screen. */
    @Reads(ACCOUNTANT)
    public ReportPart table(MonthRange range) {
        ReportPart part = new ReportPart(null).textColumn("platform.what", 7).figureColumns("platform.amount");
        closes.of(range.to())
                .ifPresentOrElse(
                        close -> part.note("reports.notice.fingerprintIs", close.period(), close.fingerprint()),
                        () -> part.warning("reports.notice.open", range.to()));
        for (Panel panel : panels(range)) {
            part.total(panel.title(), ReportCell.linked(panel.amount(), panel.link()));
            panel.details().forEach(detail -> part.row(detail.label(), detail.amount()));
        }
        return part;
    }

    @Reads(ACCOUNTANT)
    public byte[] print(MonthRange range) {
        List<Panel> panels = panels(range);
        Flow page = new Flow()
                .add(Words.of(caller.scheme().name()).bold().scaled(2.2f).centred())
                .add(Words.message("reports.notice.heading", range.words())
                        .scaled(1.6f)
                        .centred());
        // Each pair has its own coin: beside years of savings, a month's money would be a sliver.
        for (List<Panel> pair : List.of(panels.subList(0, 2), panels.subList(2, 4))) {
            BigDecimal coin = coin(pair.get(0).amount().max(pair.get(1).amount()));
            page.gap(6).rule();
            pair.forEach(panel -> page.gap(8).add(picture(panel, coin)).gap(8));
            page.add(Words.message("reports.notice.coin", coin, caller.scheme().currency())
                    .scaled(SMALL_PRINT)
                    .centred());
        }
        return printer.in(messages.in(null))
                .slip(
                        Text.of("reports.ReportKind.notice"),
                        Paper.A4,
                        page.gap(12).boxed(fingerprint(range.to())));
    }

    private Grid picture(Panel panel, BigDecimal coin) {
        Words amount = Words.message(
                "reports.notice.amount", panel.amount(), caller.scheme().currency());
        Grid details = new Grid(3, 2);
        panel.details()
                .forEach(detail -> details.row(
                        Words.of(detail.label()).scaled(SMALL_PRINT),
                        Words.of(detail.amount()).scaled(SMALL_PRINT).right()));
        Flow words = new Flow()
                .add(new Grid(1, 1)
                        .row(
                                Words.of(panel.title()).bold().scaled(1.9f),
                                amount.bold().scaled(1.9f).right().oneLine()))
                .add(Pictogram.coins(panel.amount().doubleValue() / coin.doubleValue(), COINS))
                .gap(5)
                .add(details);
        BigDecimal target = panel.sign() == Sign.WHEEL ? provisions.rule().target() : null;
        if (target != null) {
            words.gap(8)
                    .add(new Grid(3, 2)
                            .row(
                                    Pictogram.gauge(panel.amount().doubleValue() / target.doubleValue()),
                                    Words.message("reports.notice.target", target)
                                            .scaled(SMALL_PRINT)
                                            .right()));
        }
        return new Grid(1, 5).row(Pictogram.of(panel.sign()), words);
    }

    private Flow fingerprint(Period month) {
        return closes.of(month)
                .map(close -> new Flow()
                        .add(Words.message("reports.notice.fingerprint", month)
                                .scaled(SMALL_PRINT)
                                .centred())
                        .add(Words.of(close.fingerprint())
                                .bold()
                                .scaled(2.6f)
                                .centred()
                                .oneLine())
                        .add(Words.message("reports.notice.keep")
                                .scaled(SMALL_PRINT)
                                .centred()))
                .orElseGet(() -> new Flow()
                        .add(Words.message("reports.notice.open", month)
                                .bold()
                                .scaled(1.3f)
                                .centred()));
    }

    private List<Panel> panels(MonthRange range) {
        MoneyMoved moved = cashFlow.of(range);
        List<String> reserveCode = List.of(StandardAccount.OVERHAUL_RESERVE.code());
        BigDecimal zero = caller.rounding().zero();
        BigDecimal reserve = ledger.turnover(reserveCode, range.firstDay(), range.lastDay()).values().stream()
                .map(turnover -> turnover.closing().negate())
                .reduce(zero, BigDecimal::add);
        String flow = ReportLinks.report("cash-flow", range);
        List<Detail> held = new ArrayList<>();
        moved.held().forEach((account, amount) -> {
            if (amount.signum() != 0) {
                held.add(new Detail(
                        account == StandardAccount.CASH_BOX ? Text.of("reports.notice.cash") : Text.label(account),
                        amount));
            }
        });
        return List.of(
                new Panel(Sign.INTO_BOX, Text.of("reports.moneyIn"), moved.in(), flow, largest(moved, Purpose::in)),
                new Panel(
                        Sign.OUT_OF_BOX, Text.of("reports.moneyOut"), moved.out(), flow, largest(moved, Purpose::out)),
                new Panel(
                        Sign.LOCKED_BOX,
                        Text.of("reports.notice.held"),
                        moved.closing(),
                        ReportLinks.report("cash-book", range),
                        held),
                new Panel(
                        Sign.WHEEL,
                        Text.of("reports.notice.reserve"),
                        reserve,
                        requireNonNull(ReportLinks.ledger(reserveCode, range)),
                        List.of(new Detail(
                                Text.of("reports.notice.backing"),
                                moved.held().getOrDefault(StandardAccount.RESERVE_BANK, zero)))));
    }

    private static List<Detail> largest(MoneyMoved moved, Function<Purpose, BigDecimal> amount) {
        List<Detail> all = moved.purposes().stream()
                .map(purpose -> new Detail(purpose.label(), amount.apply(purpose)))
                .filter(detail -> detail.amount().signum() != 0)
                .sorted(Comparator.comparing(Detail::amount).reversed())
                .toList();
        if (all.size() <= MOST_DETAILS + 1) {
            return all;
        }
        BigDecimal rest = all.stream().skip(MOST_DETAILS).map(Detail::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Stream.concat(
                        all.stream().limit(MOST_DETAILS), Stream.of(new Detail(Text.of("reports.notice.rest"), rest)))
                .toList();
    }

    /** The least of 1, 2, 5, 10, 20 and so on at which the largest amount fits in a row of coins. */
    private static BigDecimal coin(BigDecimal largest) {
        return Stream.iterate(BigDecimal.ONE, power -> power.multiply(BigDecimal.TEN))
                .flatMap(power -> IntStream.of(1, 2, 5).mapToObj(step -> power.multiply(BigDecimal.valueOf(step))))
                .filter(coin -> coin.multiply(BigDecimal.valueOf(COINS)).compareTo(largest) >= 0)
                .findFirst()
                .orElseThrow();
    }
}
