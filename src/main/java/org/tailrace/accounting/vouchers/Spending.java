package org.tailrace.accounting.vouchers;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.Bookkeeper;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Expenses, other income, and transfers between the scheme's own accounts. */
@ApplicationScoped
public class Spending {
    /** Besides the expenses: tax paid over, an advance given, a debt paid off. */
    private static final List<StandardAccount> PAID_FOR = List.of(
            StandardAccount.SALARIES,
            StandardAccount.ADMINISTRATION,
            StandardAccount.MAINTENANCE,
            StandardAccount.OTHER_EXPENSES,
            StandardAccount.TAX,
            StandardAccount.OTHER_ASSETS,
            StandardAccount.OTHER_LIABILITIES);

    private static final List<StandardAccount> RECEIVED_FOR =
            List.of(StandardAccount.OTHER_INCOME, StandardAccount.OTHER_ASSETS, StandardAccount.OTHER_LIABILITIES);

    private final VoucherBook book;
    private final Bookkeeper bookkeeper;
    private final MoneyAccounts money;
    private final Requests requests;

    Spending(VoucherBook book, Bookkeeper bookkeeper, MoneyAccounts money, Requests requests) {
        this.book = book;
        this.bookkeeper = bookkeeper;
        this.money = money;
        this.requests = requests;
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> pay(@Valid NewExpense expense) {
        return requests.once(
                expense.id(),
                expense,
                MoneyVoucher.class,
                () -> book.issue(VoucherDraft.of(
                                VoucherKind.EXPENSE,
                                bookkeeper.date(expense.date()),
                                expense.amount(),
                                money.require("paidFrom", expense.paidFrom()),
                                paidFor(expense.category(), expense.account()))
                        .about(expense.payee(), expense.description(), expense.reference())));
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> receive(@Valid NewIncome income) {
        return requests.once(
                income.id(),
                income,
                MoneyVoucher.class,
                () -> book.issue(VoucherDraft.of(
                                VoucherKind.INCOME,
                                bookkeeper.date(income.date()),
                                income.amount(),
                                receivedFor(income.account()),
                                money.require("paidInto", income.paidInto()))
                        .about(income.payer(), income.description(), income.reference())));
    }

    @Writes(ACCOUNTANT)
    public Recorded<MoneyVoucher> transfer(@Valid NewTransfer transfer) {
        return requests.once(transfer.id(), transfer, MoneyVoucher.class, () -> {
            if (transfer.from().equals(transfer.to())) {
                throw Refusal.invalid("accounting.transfer.same").at("to");
            }
            return book.issue(VoucherDraft.of(
                            VoucherKind.TRANSFER,
                            bookkeeper.date(transfer.date()),
                            transfer.amount(),
                            money.require("from", transfer.from()),
                            money.require("to", transfer.to()))
                    .about(null, transfer.description(), transfer.reference()));
        });
    }

    /** What money can be paid for. */
    @Reads(ACCOUNTANT)
    public List<Choice> purposes() {
        return bookkeeper.accountsUnder(PAID_FOR).stream()
                .map(LedgerAccount::choice)
                .toList();
    }

    /** What money can be received for. */
    @Reads(ACCOUNTANT)
    public List<Choice> sources() {
        return bookkeeper.accountsUnder(RECEIVED_FOR).stream()
                .map(LedgerAccount::choice)
                .toList();
    }

    /** Checks the fields {@code category} and {@code account}, of which one is enough, and returns the account's code. */
    @Reads(ACCOUNTANT)
    public String paidFor(@Nullable ExpenseCategory category, @Nullable String code) {
        if (code == null) {
            if (category == null) {
                throw Refusal.invalid("accounting.expense.noPurpose").at("category");
            }
            return category.account().code();
        }
        LedgerAccount account = bookkeeper.account("account", code, PAID_FOR, "accounting.account.notHere");
        if (category != null && account.under() != category.account()) {
            throw Refusal.invalid("accounting.expense.otherCategory", account.name(), category.account())
                    .at("account");
        }
        return code;
    }

    /** Checks the field {@code account}, and returns its code. */
    @Reads(ACCOUNTANT)
    public String receivedFor(@Nullable String code) {
        return code == null
                ? StandardAccount.OTHER_INCOME.code()
                : bookkeeper
                        .account("account", code, RECEIVED_FOR, "accounting.account.notHere")
                        .code();
    }
}
