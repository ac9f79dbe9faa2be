package org.tailrace.accounting.vouchers;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** What the scheme owes its suppliers. */
@ApplicationScoped
public class SupplierBills {
    /** A bill, and the payments towards it that stand. */
    public record SupplierDebt(MoneyVoucher bill, List<MoneyVoucher> payments, BigDecimal unpaid) {
        public boolean isOverdueOn(LocalDate day) {
            return bill.dueOn() != null && bill.dueOn().isBefore(day) && unpaid.signum() > 0;
        }
    }

    private final VoucherBook book;
    private final Spending spending;
    private final Bookkeeper bookkeeper;
    private final MoneyAccounts money;
    private final Requests requests;
    private final Caller caller;

    SupplierBills(
            VoucherBook book,
            Spending spending,
            Bookkeeper bookkeeper,
            MoneyAccounts money,
            Requests requests,
            Caller caller) {
        this.book = book;
        this.spending = spending;
        this.bookkeeper = bookkeeper;
        this.money = money;
        this.requests = requests;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> record(@Valid NewSupplierBill bill) {
        return requests.once(bill.id(), bill, MoneyVoucher.class, () -> {
            if (bill.dueOn() != null && bill.dueOn().isBefore(bill.date())) {
                throw Refusal.invalid("accounting.suppliers.beforeBill", bill.date())
                        .at("dueOn");
            }
            VoucherDraft draft = VoucherDraft.of(
                            VoucherKind.SUPPLIER_BILL,
                            bill.date(),
                            bill.amount(),
                            StandardAccount.SUPPLIERS.code(),
                            debited(bill))
                    .about(bill.supplier(), bill.description(), bill.reference())
                    .due(bill.dueOn());
            requireNew(draft);
            return book.issue(draft);
        });
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> pay(long number, @Valid NewSettlement payment) {
        return requests.once(payment.id(), List.of(number, payment), MoneyVoucher.class, () -> {
            SupplierDebt debt = get(number);
            MoneyVoucher bill = debt.bill();
            if (debt.unpaid().signum() == 0) {
                throw Refusal.conflict("accounting.suppliers.nothingOwed");
            }
            BigDecimal amount = caller.scheme().money("amount", requireNonNullElse(payment.amount(), debt.unpaid()));
            if (amount.compareTo(debt.unpaid()) > 0) {
                throw Refusal.invalid("accounting.moreThanOwed", debt.unpaid()).at("amount");
            }
            if (payment.date().isBefore(bill.date())) {
                throw Refusal.invalid("accounting.suppliers.beforeBill", bill.date())
                        .at("date");
            }
            return book.issue(VoucherDraft.of(
                            VoucherKind.SUPPLIER_PAYMENT,
                            bookkeeper.date(payment.date()),
                            amount,
                            money.require("paidFrom", payment.paidFrom()),
                            StandardAccount.SUPPLIERS.code())
                    .about(bill.party(), bill.description(), payment.reference())
                    .settling(number));
        });
    }

    @Reads(ACCOUNTANT)
    public SupplierDebt get(long number) {
        MoneyVoucher bill = book.get(number);
        if (bill.kind() != VoucherKind.SUPPLIER_BILL) {
            throw Refusal.notFound("accounting.suppliers.notABill", String.valueOf(number));
        }
        return withPayments(List.of(bill)).get(0);
    }

    /** The one due soonest comes first. */
    @Reads(ACCOUNTANT)
    public List<SupplierDebt> unpaid() {
        return withPayments(book.where("""
                kind = 'SUPPLIER_BILL' and reason is null
                and amount > (select coalesce(sum(p.amount), 0) from voucher p where p.settles = v.number
                              and not exists (select from voucher_reversal where number = p.number))
                order by coalesce(due_on, dated), number"""));
    }

    private List<SupplierDebt> withPayments(List<MoneyVoucher> bills) {
        List<MoneyVoucher> payments = book.where(
                "settles = any(?) and reason is null order by number",
                SqlArray.of("int8", bills, MoneyVoucher::number));
        return bills.stream()
                .map(bill -> {
                    List<MoneyVoucher> own = payments.stream()
                            .filter(paid -> Objects.equals(paid.settles(), bill.number()))
                            .toList();
                    BigDecimal owed =
                            bill.stands() ? bill.amount() : caller.rounding().zero();
                    return new SupplierDebt(
                            bill, own, own.stream().map(MoneyVoucher::amount).reduce(owed, BigDecimal::subtract));
                })
                .toList();
    }

    private String debited(NewSupplierBill bill) {
        if (!bill.fromBefore()) {
            bookkeeper.date(bill.date());
            return spending.paidFor(bill.category(), bill.account());
        }
        LocalDate start = caller.scheme().booksStart().first();
        if (!bill.date().isBefore(start)) {
            throw Refusal.invalid("accounting.suppliers.notFromBefore", start).at("date");
        }
        return StandardAccount.OPENING_BALANCES.code();
    }

    /** An invoice entered twice would be paid twice. */
    private void requireNew(VoucherDraft draft) {
        List<MoneyVoucher> same = book.where(
                "kind = 'SUPPLIER_BILL' and reason is null and lower(party) = lower(?) and lower(reference) = lower(?) and dated = ?",
                draft.party(),
                draft.reference(),
                draft.date());
        if (!same.isEmpty()) {
            throw Refusal.conflict(
                            "accounting.suppliers.twice",
                            String.valueOf(same.get(0).number()))
                    .at("reference");
        }
    }
}
