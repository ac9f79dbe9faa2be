package org.tailrace.billing.printing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.AUDITOR;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.COMMITTEE;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.billing.Bill;
import org.tailrace.billing.BillContent;
import org.tailrace.billing.Bills;
import org.tailrace.billing.corrections.CreditNote;
import org.tailrace.billing.corrections.CreditNotes;
import org.tailrace.billing.run.ProgressBoard;
import org.tailrace.billing.run.RunProgress;
import org.tailrace.calc.billing.BillFlag;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Reading;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.PaperLinks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.pdf.Bars;
import org.tailrace.platform.pdf.Block;
import org.tailrace.platform.pdf.Flow;
import org.tailrace.platform.pdf.Grid;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.pdf.Paper;
import org.tailrace.platform.pdf.Printer;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.pdf.Words;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Wording;

/** Bills and credit notes on paper. A bill is drawn from what it stored, so it reprints the same. */
@ApplicationScoped
public class BillPdf {
    private static final float CODE_SIDE = 72;

    private final Printer printer;
    private final BillWording wording;
    private final Bills bills;
    private final CreditNotes creditNotes;
    private final Customers customers;
    private final PaperLinks links;
    private final Messages messages;
    private final Caller caller;
    private final ProgressBoard progress;
    private final Transactions transactions;

    BillPdf(
            Printer printer,
            BillWording wording,
            Bills bills,
            CreditNotes creditNotes,
            Customers customers,
            PaperLinks links,
            Messages messages,
            Caller caller,
            ProgressBoard progress,
            Transactions transactions) {
        this.printer = printer;
        this.wording = wording;
        this.bills = bills;
        this.creditNotes = creditNotes;
        this.customers = customers;
        this.links = links;
        this.messages = messages;
        this.caller = caller;
        this.progress = progress;
        this.transactions = transactions;
    }

    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public byte[] one(long number) {
        Bill bill = bills.get(number);
        return printer.in(messages.asPrinted(bill.content().imprint()))
                .slip(title(bill), Paper.A5, layOut(bill, links.load()));
    }

    /**
     * A period's bills on A4, in walking order.
     *
     * @param route null or empty for every route
     * @param perSheet 1, 2 or 4
     */
    @Permits({CLERK, COLLECTOR, ACCOUNTANT, COMMITTEE, AUDITOR})
    public byte[] sheets(Period period, @Nullable String route, int perSheet) {
        if (!Set.of(1, 2, 4).contains(perSheet)) {
            throw Refusal.invalid("platform.input.oneOf", "1, 2, 4").at("perSheet");
        }
        List<Customer> walk = customers.all().stream()
                .filter(customer -> route == null || route.isEmpty() || route.equalsIgnoreCase(customer.route()))
                .sorted(Customer.WALKING_ORDER)
                .toList();
        PaperLinks.Links loaded = transactions.read(caller.scheme(), links::load);
        byte[] file = printer.sheets(
                Text.of("billing.print.sheets", period),
                perSheet == 4 ? 2 : 1,
                perSheet == 1 ? 1 : 2,
                () -> inBatches(period, walk),
                bill -> layOut(bill, loaded));
        progress.printed(period, new RunProgress(walk.size(), walk.size()));
        return file;
    }

    @Reads({CLERK, ACCOUNTANT})
    public byte[] creditNote(long number) {
        CreditNote note = creditNotes.get(number);
        Text title = Text.of("billing.credit.title", String.valueOf(number));
        Grid facts = new Grid(2, 3)
                .row(Text.of("platform.date"), note.date())
                .row(Text.of("billing.account"), note.account())
                .row(Text.of("billing.name"), note.name())
                .row(Text.of("billing.bill"), note.bill())
                .row(Text.of("platform.reason"), note.reason())
                .total(Text.of("billing.credit.amountIn", caller.scheme().currency()), note.amount());
        return printer.in(messages.in(customers.get(note.account()).language()))
                .slip(
                        title,
                        Paper.A6,
                        new Flow()
                                .add(Letterhead.of(caller.scheme()).above(title))
                                .add(note.reversed() ? stamp("billing.credit.reversed") : null)
                                .add(facts));
    }

    /** Only a hundred bills are in memory at a time. Each batch is its own transaction, so that progress shows. */
    private Iterator<Bill> inBatches(Period period, List<Customer> walk) {
        int batch = 100;
        return IntStream.iterate(0, from -> from < walk.size(), from -> from + batch)
                .boxed()
                .flatMap(from -> {
                    progress.printed(period, new RunProgress(walk.size(), from));
                    return bills.standing(period, walk.subList(from, Math.min(walk.size(), from + batch))).stream();
                })
                .iterator();
    }

    private Block layOut(Bill bill, PaperLinks.Links loaded) {
        BillContent content = bill.content();
        Wording words = messages.asPrinted(content.imprint());
        WordedBill worded = wording.in(words).of(content.working());
        Letterhead letterhead = new Letterhead(
                content.issuer().name(),
                content.issuer().address(),
                content.issuer().phone());
        return new Flow()
                .add(letterhead.beside(title(bill)))
                .add(bill.cancelled() ? stamp("billing.bill.cancelled") : null)
                .add(addressee(bill))
                .gap(4)
                .add(worded.meters().isEmpty() ? null : meters(worded))
                .add(
                        content.working().flags().contains(BillFlag.ESTIMATED)
                                ? Words.message("billing.bill.estimated", bill.kwh())
                                        .bold()
                                : null)
                .gap(4)
                .add(charges(worded, content))
                .gap(4)
                .boxed(toPay(content))
                .gap(4)
                .add(foot(
                        worded,
                        content.note(),
                        loaded.of(bill.customerId(), content.imprint().edition())))
                .in(words);
    }

    private static Block foot(WordedBill worded, String note, Optional<String> link) {
        Flow foot = new Flow()
                .add(worded.use().isEmpty() ? null : use(worded))
                .add(note.isEmpty() ? null : Words.of(note).small());
        return link.<Block>map(address -> new Grid(5, 2)
                        .row(
                                foot,
                                new Flow()
                                        .add(new QrCode(address, CODE_SIDE))
                                        .add(Words.message("billing.bill.scan").scaled(0.75f))))
                .orElse(foot);
    }

    private static Text title(Bill bill) {
        return Text.of(
                bill.content().isFinal() ? "billing.bill.finalTitle" : "billing.bill.title",
                String.valueOf(bill.number()));
    }

    private static Block stamp(String key) {
        return new Flow().boxed(Words.message(key).bold().large().centred()).gap(4);
    }

    private static Block addressee(Bill bill) {
        BillContent content = bill.content();
        String place = Stream.of(content.address(), content.route())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" · "));
        return new Grid(3, 2)
                .row(
                        new Flow()
                                .add(Words.of(bill.name()).bold())
                                .add(Text.of("billing.bill.account", bill.account()))
                                .add(place.isEmpty() ? null : Words.of(place).small()),
                        new Flow()
                                .add(Words.of(bill.period()).bold().right())
                                .add(Words.message("billing.bill.issuedOn", content.issuedOn())
                                        .small()
                                        .right()));
    }

    private static Block meters(WordedBill worded) {
        Grid grid = new Grid(6, 5, 5, 4)
                .figures(1, 2, 3)
                .head(
                        Text.of("billing.meter"),
                        Text.of("billing.bill.before"),
                        Text.of("billing.bill.now"),
                        Text.of("billing.kwh"));
        for (WordedBill.MeterRow row : worded.meters()) {
            grid.row(
                    new Flow()
                            .add(row.meter())
                            .add(
                                    row.working().isEmpty()
                                            ? null
                                            : Words.of(row.working()).small()),
                    reading(row.from()),
                    reading(row.to()),
                    row.kwh());
        }
        return grid;
    }

    private static Block reading(Reading reading) {
        return new Flow()
                .add(Words.of(reading.value()).right().oneLine())
                .add(Words.of(reading.date()).small().right().oneLine());
    }

    private static Block charges(WordedBill worded, BillContent content) {
        Grid grid = new Grid(7, 9, 5)
                .figures(2)
                .head(Text.of("billing.bill.charge"), "", content.issuer().currency());
        for (WordedBill.ChargeRow row : worded.charges()) {
            if (row.amount() == null) {
                grid.row(Words.of(row.label()).small().bold());
            } else {
                grid.row(row.label(), row.working(), amount(row.amount()));
            }
        }
        grid.total(
                Text.of("billing.bill.total"), amount(content.working().total()).bold());
        if (content.arrears().signum() != 0) {
            grid.row(
                    Text.of(content.arrears().signum() > 0 ? "billing.bill.arrears" : "billing.bill.credit"),
                    amount(content.arrears()));
            grid.total(
                    Text.of("billing.bill.balance"),
                    amount(content.balanceAfter()).bold());
        }
        return grid;
    }

    /** A figure shrinks rather than breaks. */
    private static Words amount(BigDecimal amount) {
        return Words.of(amount).right().oneLine();
    }

    private static Block toPay(BillContent content) {
        Flow box = new Flow()
                .add(
                        content.toPay().signum() == 0
                                ? Words.message("billing.bill.nothingToPay")
                                        .bold()
                                        .large()
                                : new Grid(1, 1)
                                        .row(
                                                Words.message("billing.bill.payBy", content.dueOn())
                                                        .bold(),
                                                Words.message(
                                                                "billing.bill.money",
                                                                content.toPay(),
                                                                content.issuer().currency())
                                                        .bold()
                                                        .large()
                                                        .right()
                                                        .oneLine()));
        boolean isRounded = content.toPay().signum() > 0 && content.toPay().compareTo(content.balanceAfter()) != 0;
        return box.add(isRounded ? Words.message("billing.bill.rounded").small() : null);
    }

    private static Block use(WordedBill worded) {
        Bars bars = new Bars(30);
        worded.use().forEach(month -> bars.bar(month.label(), month.kwh()));
        return new Flow().add(Words.message("billing.bill.use").small()).add(bars);
    }
}
