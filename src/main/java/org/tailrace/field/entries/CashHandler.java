package org.tailrace.field.entries;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.collections.NewReceipt;
import org.tailrace.collections.PaymentMethod;
import org.tailrace.collections.Payments;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.Receipts;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.field.records.CashTaken;
import org.tailrace.field.records.RecordHandler;
import org.tailrace.field.records.RecordKind;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Turns a provisional receipt into a real one. The cash has moved, so neither a closed month nor a changed route stops it. */
@Singleton
class CashHandler implements RecordHandler<CashTaken> {
    private final Customers customers;
    private final Payments payments;
    private final Receipts receipts;
    private final Ledger ledger;
    private final Caller caller;

    CashHandler(Customers customers, Payments payments, Receipts receipts, Ledger ledger, Caller caller) {
        this.customers = customers;
        this.payments = payments;
        this.receipts = receipts;
        this.ledger = ledger;
        this.caller = caller;
    }

    @Override
    public RecordKind kind() {
        return RecordKind.CASH;
    }

    @Override
    public Class<CashTaken> bodyType() {
        return CashTaken.class;
    }

    @Override
    public Gist gist(CashTaken cash) {
        return new Gist(
                Text.of("field.gist.cash", cash.amount(), caller.scheme().currency(), cash.account()), cash.account());
    }

    @Override
    public Entered enter(Making making, CashTaken cash) {
        Customer customer = customers.withAccounts(List.of(cash.account())).stream()
                .findFirst()
                .orElseThrow(() ->
                        Refusal.invalid("customers.unknown", cash.account()).at("account"));
        BigDecimal amount = caller.scheme().money("amount", cash.amount());
        List<Text> remarks = new ArrayList<>();
        LocalDate postedOn = ledger.openDate(making.date());
        if (!postedOn.equals(making.date())) {
            remarks.add(Text.of("field.remark.closedMonth", postedOn));
        }
        String reference = making.provisional();
        if (reference != null
                && receipts.withReference(PaymentMethod.CASH, reference).isPresent()) {
            remarks.add(Text.of("field.remark.numberTwice", reference));
            reference = null;
        }
        Receipt receipt = receipts.issue(new NewReceipt(
                "payment",
                customer,
                making.date(),
                postedOn,
                amount,
                PaymentMethod.CASH,
                reference,
                List.of(
                        Posting.debit(receipts.accountFor(PaymentMethod.CASH), amount),
                        Posting.credit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id())),
                payments.settlement(customer, amount)));
        return new Entered("receipts/" + receipt.receipt(), receipt.receipt(), remarks);
    }
}
