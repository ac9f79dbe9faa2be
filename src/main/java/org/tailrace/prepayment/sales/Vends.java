package org.tailrace.prepayment.sales;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.vending.Purchase;
import org.tailrace.calc.vending.Split;
import org.tailrace.collections.NewReceipt;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptLine;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Wording;
import org.tailrace.prepayment.Minted;
import org.tailrace.prepayment.TokenBook;
import org.tailrace.prepayment.TokenDigits;
import org.tailrace.prepayment.TokenKind;
import org.tailrace.prepayment.formats.TokenMaker;
import org.tailrace.prepayment.meters.KeyedMeter;

/** Sells tokens. The token, the receipt, the meter's counter and the journal entry are one transaction. */
@ApplicationScoped
public class Vends {
    /** The kind of a sale's receipt. */
    public static final String RECEIPT_KIND = "token";

    private final Counter counter;
    private final MonthCharges months;
    private final OutsideTokens outside;
    private final TokenBook book;
    private final Receipts receipts;
    private final Requests requests;
    private final Messages messages;
    private final Caller caller;

    Vends(
            Counter counter,
            MonthCharges months,
            OutsideTokens outside,
            TokenBook book,
            Receipts receipts,
            Requests requests,
            Messages messages,
            Caller caller) {
        this.counter = counter;
        this.months = months;
        this.outside = outside;
        this.book = book;
        this.receipts = receipts;
        this.requests = requests;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads(CLERK)
    public Quote quote(String serial, BigDecimal amount) {
        if (amount.signum() <= 0) {
            throw Refusal.invalid("platform.input.positive").at("amount");
        }
        Purchase.Bought bought =
                counter.buy(counter.visit(serial), caller.scheme().money("amount", amount));
        return new Quote(bought.kwh(), bought.split());
    }

    @Writes(CLERK)
    public Recorded<Vend> sell(@Valid NewVend vend) {
        return requests.once(vend.id(), vend, Vend.class, () -> {
            BigDecimal amount = caller.scheme().money("amount", vend.amount());
            Counter.Visit visit = counter.visit(vend.meter());
            long number = book.nextNumber(visit.buyer().rules());
            TokenMaker maker = visit.maker();
            if (maker == null) {
                Minted given = outside.accept(visit.meter(), vend.tokens(), vend.kwh());
                return record(
                        vend,
                        visit,
                        number,
                        TokenKind.OUTSIDE_SALE,
                        given,
                        visit.vending().splitFor(amount, requireNonNull(given.kwh())));
            } else if (vend.tokens() != null || vend.kwh() != null) {
                throw Refusal.invalid("prepayment.sale.madeHere").at("tokens");
            }
            Purchase.Bought bought = counter.buy(visit, amount);
            return record(vend, visit, number, TokenKind.SALE, maker.credit(bought.step()), bought.split());
        });
    }

    private Vend record(NewVend vend, Counter.Visit visit, long number, TokenKind kind, Minted minted, Split split) {
        PaymentMethod method = requireNonNullElse(vend.method(), PaymentMethod.CASH);
        String reference = Optional.ofNullable(vend.reference())
                .filter(text -> !text.isBlank())
                .orElse(null);
        if (method == PaymentMethod.MOBILE_MONEY && reference == null) {
            throw Refusal.invalid("collections.payment.referenceNeeded").at("reference");
        }
        Customer customer = visit.buyer().customer();
        KeyedMeter meter = visit.meter();
        BigDecimal kwh = requireNonNull(minted.kwh());
        LocalDate today = caller.today();
        months.post(customer, visit.due());
        Receipt receipt = receipts.issue(new NewReceipt(
                RECEIPT_KIND,
                customer,
                today,
                today,
                split.amount(),
                method,
                reference,
                postings(customer, method, split),
                lines(meter, minted, split, messages.in(customer.language()))));
        book.add(new TokenBook.Entry(number, meter.serial(), meter.keyId(), customer, kind, minted), receipt, null);
        MonthCharges.Tally month = visit.month();
        months.add(
                customer.id(),
                new MonthCharges.Tally(month.period(), month.days(), month.kwh().add(kwh)),
                today,
                number,
                kwh,
                split.cost());
        return new Vend(
                receipt.receipt(),
                kwh,
                minted.tokens(),
                number,
                meter.serial(),
                customer.account(),
                split,
                meter.keyChange());
    }

    private List<Posting> postings(Customer customer, PaymentMethod method, Split split) {
        return List.of(
                Posting.debit(receipts.accountFor(method), split.amount()),
                Posting.credit(StandardAccount.ELECTRICITY_SALES, split.cost().sales()),
                Posting.credit(StandardAccount.TAX, split.tax()),
                Posting.credit(StandardAccount.INSTALMENTS, split.instalment()).forCustomer(customer.id()),
                Posting.credit(
                                StandardAccount.RECEIVABLE,
                                split.arrears().add(split.creditLeft()).subtract(split.creditUsed()))
                        .forCustomer(customer.id()));
    }

    private List<ReceiptLine> lines(KeyedMeter meter, Minted minted, Split split, Wording words) {
        List<ReceiptLine> lines = new ArrayList<>();
        if (!meter.keyChange().isEmpty()) {
            lines.add(new ReceiptLine(words.get("prepayment.line.keyChange"), null, false));
            meter.keyChange().forEach(token -> lines.add(new ReceiptLine(TokenDigits.grouped(token), null, true)));
        }
        lines.add(new ReceiptLine(
                words.get(
                        "prepayment.line.type",
                        minted.kwh(),
                        meter.serial(),
                        minted.tokens().size()),
                null,
                false));
        minted.tokens().forEach(token -> lines.add(new ReceiptLine(TokenDigits.grouped(token), null, true)));
        lines.addAll(SplitLines.of(requireNonNull(minted.kwh()), split, words));
        return lines;
    }
}
