package org.tailrace.customers.charges;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.OpenDays;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.Ledger;
import org.tailrace.ledger.NewEntry;
import org.tailrace.ledger.Posting;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.ledger.Voucher;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Pays customers their credit, out of the cash that the caller answers for. */
@ApplicationScoped
public class Refunds {
    private final Sql sql;
    private final Json json;
    private final Customers customers;
    private final Receivables receivables;
    private final Ledger ledger;
    private final ChartOfAccounts chart;
    private final Balances balances;
    private final OpenDays openDays;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;
    private final OpeningCredits openingCredits;

    Refunds(
            Sql sql,
            Json json,
            Customers customers,
            Receivables receivables,
            Ledger ledger,
            ChartOfAccounts chart,
            Balances balances,
            OpenDays openDays,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Caller caller,
            OpeningCredits openingCredits) {
        this.sql = sql;
        this.json = json;
        this.customers = customers;
        this.receivables = receivables;
        this.ledger = ledger;
        this.chart = chart;
        this.balances = balances;
        this.openDays = openDays;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
        this.openingCredits = openingCredits;
    }

    @Writes(CLERK)
    public Recorded<CashRefund> pay(String account, @Valid DatedAmount wanted) {
        return requests.once(wanted.id(), List.of("refund", account, wanted), CashRefund.class, () -> {
            Customer customer = customers.get(account);
            openDays.require(wanted.date());
            BigDecimal amount = caller.scheme().money("amount", wanted.amount());
            BigDecimal credit = credit(customer);
            if (amount.compareTo(credit) > 0) {
                throw Refusal.invalid("customers.refund.aboveCredit", credit).at("amount");
            }
            openingCredits.unconfirmed(customer).ifPresent(opening -> {
                throw Refusal.conflict("customers.opening.unconfirmed", opening.credit(), opening.deposit());
            });
            String cash = chart.cashAccountOfCaller();
            BigDecimal held = balances.of(cash);
            if (amount.compareTo(held) > 0) {
                throw Refusal.invalid("customers.refund.aboveCash", held).at("amount");
            }
            CashRefund refund = new CashRefund(
                    sql.next("refund", "number"),
                    wanted.date(),
                    Letterhead.of(caller.scheme()),
                    customer.account(),
                    customer.name(),
                    amount,
                    credit.subtract(amount),
                    caller.name());
            String number = String.valueOf(refund.number());
            long entry = ledger.post(NewEntry.of(
                    refund.date(),
                    new Voucher("refund", number, messages.get("customers.refund.numbered", number)),
                    List.of(
                            Posting.debit(StandardAccount.RECEIVABLE, amount).forCustomer(customer.id()),
                            Posting.credit(cash, amount))));
            sql.execute(
                    "insert into refund (number, customer_id, entry_number, content) values (?, ?, ?, ?::json)",
                    refund.number(),
                    customer.id(),
                    entry,
                    json.write(refund));
            audit.record(customer.subject(), "customers.audit.refunded", amount, number);
            return refund;
        });
    }

    /** The most that can be paid back: zero for a customer who owes. */
    @Reads({CLERK, ACCOUNTANT})
    public BigDecimal credit(Customer customer) {
        return receivables
                .standing(customer.id())
                .balance()
                .negate()
                .max(caller.rounding().zero());
    }

    @Reads({CLERK, ACCOUNTANT})
    public CashRefund get(long number) {
        return sql.first(
                        "select content from refund where number = ?",
                        row -> json.read(row.text("content"), CashRefund.class),
                        number)
                .orElseThrow(() -> Refusal.notFound("customers.refund.unknown", String.valueOf(number)));
    }
}
