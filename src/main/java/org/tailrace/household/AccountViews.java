package org.tailrace.household;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.billing.printing.BillPdf;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Wording;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.TokenIssue;

/** Gathers what the household page shows, from one snapshot of the books. */
@ApplicationScoped
public class AccountViews {
    private static final int SHOWN = 12;
    private static final int TOKENS_SHOWN = 5;

    private final Receivables receivables;
    private final Bills bills;
    private final BillPdf billPdf;
    private final Receipts receipts;
    private final IssuedTokens tokens;
    private final Caller caller;

    AccountViews(
            Receivables receivables,
            Bills bills,
            BillPdf billPdf,
            Receipts receipts,
            IssuedTokens tokens,
            Caller caller) {
        this.receivables = receivables;
        this.bills = bills;
        this.billPdf = billPdf;
        this.receipts = receipts;
        this.tokens = tokens;
        this.caller = caller;
    }

    /** @param receipt the number of a receipt to prove, as it was typed; may be empty */
    @Reads(CLERK)
    public AccountView of(Customer customer, String receipt, Wording words) {
        BigDecimal balance = receivables.standing(customer.id()).balance();
        return new AccountView(
                customer.name(),
                words.get("billing.bill.account", customer.account()),
                words.get(
                        balance.signum() == 0
                                ? "billing.bill.nothingToPay"
                                : balance.signum() > 0 ? "household.page.owed" : "billing.bill.credit"),
                money(balance.abs(), words),
                receipt.isEmpty() ? null : proof(customer, receipt, words),
                tokens.latest(customer, TOKENS_SHOWN).stream()
                        .map(issue -> tokens(issue, words))
                        .toList(),
                bills.of(customer).stream()
                        .limit(SHOWN)
                        .map(bill -> line(bill, words))
                        .toList(),
                receipts.latest(customer, SHOWN).stream()
                        .map(record -> line(record, words))
                        .toList());
    }

    /** Empty if it is not this customer's. */
    @Reads(CLERK)
    public Optional<byte[]> bill(Customer customer, long number) {
        return bills.of(customer).stream()
                .filter(bill -> bill.number() == number)
                .findFirst()
                .map(bill -> billPdf.one(number));
    }

    /** Another account's receipt gets the same answer as one that was never issued. */
    private AccountView.Proof proof(Customer customer, String typed, Wording words) {
        String number = typed.chars()
                .mapToObj(character ->
                        Character.isDigit(character) ? String.valueOf(Character.digit(character, 10)) : "?")
                .collect(Collectors.joining());
        if (!number.matches("\\d{1,12}")) {
            return new AccountView.Proof(false, words.get("household.page.notANumber"));
        }
        ReceiptRecord record = receipts.find(customer, Long.parseLong(number)).orElse(null);
        if (record == null) {
            return new AccountView.Proof(false, words.get("household.page.notInBooks", number));
        }
        Receipt receipt = record.printed();
        return record.reversed()
                ? new AccountView.Proof(
                        false,
                        words.get(
                                "household.page.wasReversed",
                                number,
                                record.corrections()
                                        .get(record.corrections().size() - 1)
                                        .date()))
                : new AccountView.Proof(
                        true,
                        words.get("household.page.inBooks", number, money(receipt.amount(), words), receipt.date()));
    }

    private static AccountView.Tokens tokens(TokenIssue issue, Wording words) {
        Object what = issue.kwh() == null ? issue.kind() : Text.of("billing.line.kwh", issue.kwh());
        return new AccountView.Tokens(
                words.get("household.page.token", what, issue.meter(), issue.issuedAt()), issue.grouped());
    }

    private AccountView.Line line(BillSummary bill, Wording words) {
        return new AccountView.Line(
                bill.number(),
                words.show(bill.period()),
                words.get("billing.line.kwh", bill.kwh()),
                money(bill.total(), words),
                bill.cancelled() ? words.get("billing.bill.cancelled") : "");
    }

    private AccountView.Line line(ReceiptRecord record, Wording words) {
        Receipt receipt = record.printed();
        return new AccountView.Line(
                receipt.receipt(),
                words.get("collections.receipt.title", String.valueOf(receipt.receipt())),
                words.show(receipt.date()) + (receipt.reference() == null ? "" : " · " + receipt.reference()),
                money(receipt.amount(), words),
                record.reversed() ? words.get("billing.credit.reversed") : "");
    }

    private String money(BigDecimal amount, Wording words) {
        return words.get("billing.bill.money", amount, caller.scheme().currency());
    }
}
