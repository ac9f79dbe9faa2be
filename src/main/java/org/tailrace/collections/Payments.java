package org.tailrace.collections;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.Debt;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.SharedTurns;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Wording;

/** Takes payments to customers' accounts. */
@ApplicationScoped
public class Payments {
    private final Customers customers;
    private final Receivables receivables;
    private final Receipts receipts;
    private final Requests requests;
    private final SharedTurns turns;
    private final DebtWords debtWords;
    private final Messages messages;
    private final Caller caller;

    Payments(
            Customers customers,
            Receivables receivables,
            Receipts receipts,
            Requests requests,
            SharedTurns turns,
            DebtWords debtWords,
            Messages messages,
            Caller caller) {
        this.customers = customers;
        this.receivables = receivables;
        this.receipts = receipts;
        this.requests = requests;
        this.turns = turns;
        this.debtWords = debtWords;
        this.messages = messages;
        this.caller = caller;
    }

    /** An account takes payments whatever its status: a debt outlives a disconnection or a closing. */
    @Permits({CLERK, COLLECTOR})
    public Recorded<Receipt> record(@Valid NewPayment payment) {
        return turns.write(
                payment, touchedBy(payment), all -> requests.onceEach(all, NewPayment::id, Receipt.class, this::take));
    }

    /** What an amount would settle if it were paid now, oldest debt first, as a receipt's lines. */
    @Reads({CLERK, ACCOUNTANT})
    public List<ReceiptLine> settlement(Customer customer, BigDecimal amount) {
        return settlements(List.of(customer.id())).apply(customer, amount);
    }

    /** The same for any of these customers, whose debts are read once, now. */
    @Reads({CLERK, ACCOUNTANT})
    public BiFunction<Customer, BigDecimal, List<ReceiptLine>> settlements(List<Long> customerIds) {
        List<Debt> debts = receivables.unpaid(customerIds);
        return (customer, amount) -> settlement(customer, amount, debts);
    }

    private static List<Object> touchedBy(NewPayment payment) {
        String reference = References.key(requireNonNullElse(payment.reference(), ""));
        return reference.isEmpty()
                ? List.of(payment.id(), accountKey(payment))
                : List.of(payment.id(), accountKey(payment), reference);
    }

    private static String accountKey(NewPayment payment) {
        return Customer.key(payment.account().strip());
    }

    private List<Receipt> take(List<NewPayment> payments) {
        Map<String, Customer> payers = new HashMap<>();
        customers
                .withAccounts(payments.stream()
                        .map(payment -> payment.account().strip())
                        .toList())
                .forEach(customer -> payers.put(Customer.key(customer.account()), customer));
        var settlements = settlements(payers.values().stream().map(Customer::id).toList());
        Map<PaymentMethod, String> tills = new EnumMap<>(PaymentMethod.class);
        List<NewReceipt> wanted = new ArrayList<>();
        for (NewPayment payment : payments) {
            Customer customer = payers.get(accountKey(payment));
            if (customer == null) {
                throw Refusal.invalid("customers.unknown", payment.account()).at("account");
            }
            wanted.add(checked(
                    payment, customer, settlements, method -> tills.computeIfAbsent(method, receipts::accountFor)));
        }
        return receipts.issueAll(wanted);
    }

    private NewReceipt checked(
            NewPayment payment,
            Customer customer,
            BiFunction<Customer, BigDecimal, List<ReceiptLine>> settlements,
            Function<PaymentMethod, String> till) {
        customers.requireOwnRoute(customer);
        BigDecimal amount = caller.scheme().money("amount", payment.amount());
        LocalDate date = requireNonNullElse(payment.date(), caller.today());
        caller.requirePast("date", date);
        PaymentMethod method = requireNonNullElse(payment.method(), PaymentMethod.CASH);
        if (method != PaymentMethod.CASH && !caller.mayWrite(CLERK)) {
            throw Refusal.forbidden("collections.payment.cashOnly").at("method");
        }
        String reference = requireNonNullElse(payment.reference(), "").strip();
        if (method == PaymentMethod.MOBILE_MONEY && reference.isEmpty()) {
            throw Refusal.invalid("collections.payment.referenceNeeded").at("reference");
        }
        return new NewReceipt(
                "payment",
                customer,
                date,
                date,
                amount,
                method,
                reference.isEmpty() ? null : reference,
                List.of(
                        Posting.debit(till.apply(method), amount),
                        Posting.credit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id())),
                settlements.apply(customer, amount));
    }

    private List<ReceiptLine> settlement(Customer customer, BigDecimal amount, List<Debt> debts) {
        List<ReceiptLine> lines = new ArrayList<>();
        Wording words = messages.in(customer.language());
        BigDecimal left = amount;
        for (Debt debt : debts) {
            BigDecimal share = left.min(debt.unpaid());
            if (debt.customerId() == customer.id() && share.signum() > 0) {
                Text named = debtWords.of(debt);
                boolean isPart = share.compareTo(debt.unpaid()) < 0;
                lines.add(ReceiptLine.of(words.get(isPart ? Text.of("collections.line.part", named) : named), share));
                left = left.subtract(share);
            }
        }
        if (left.signum() > 0) {
            lines.add(ReceiptLine.of(words.get("collections.line.credit"), left));
        }
        return lines;
    }
}
