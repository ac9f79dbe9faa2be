package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.ledger.StatementLine;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Accounts as people look at them. A technician is shown no money, and a collector only that of their own routes. */
@ApplicationScoped
public class CustomerAccounts {
    /** Named one by one, so that a new kind of event is hidden from a technician until it is known to hold no money. */
    private static final Set<String> WITHOUT_MONEY = Set.of(
            "customers.audit.applied",
            "customers.audit.connected",
            "customers.audit.reconnected",
            "customers.audit.changed",
            "customers.audit.terms",
            "customers.audit.extended",
            "customers.audit.permanent",
            "customers.audit.moved");

    private final Customers customers;
    private final Routes routes;
    private final Receivables receivables;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;

    CustomerAccounts(
            Customers customers,
            Routes routes,
            Receivables receivables,
            AuditTrail audit,
            Messages messages,
            Caller caller) {
        this.customers = customers;
        this.routes = routes;
        this.receivables = receivables;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public CustomerAccount get(String account) {
        return withStandings(List.of(customers.get(account))).get(0);
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<CustomerAccount> all(CustomerFilter filter) {
        return withStandings(customers.matching(filter, "", Integer.MAX_VALUE));
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Slice<CustomerAccount> slice(CustomerFilter filter, Cursor cursor) {
        return cursor.slice(
                withStandings(customers.matching(filter, cursor.afterText(), cursor.fetch())),
                found -> found.customer().account());
    }

    /** Oldest first. */
    @Reads({CLERK, COLLECTOR, ACCOUNTANT})
    public List<StatementLine> statement(String account) {
        Customer customer = customers.get(account);
        if (!moneyShown().test(customer)) {
            throw Refusal.forbidden("customers.notOnRoute", customer.account());
        }
        return receivables.statement(customer.id());
    }

    /** Newest first. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<AccountEvent> history(String account) {
        Customer customer = customers.get(account);
        boolean whole = moneyShown().test(customer);
        return audit.about(customer.subject()).stream()
                .flatMap(event -> (whole ? Optional.of(event.what()) : withoutMoney(event.what()))
                                .map(what -> new AccountEvent(
                                        event.recordedAt(),
                                        event.recordedBy(),
                                        messages.get(what).strip()))
                                .stream())
                .toList();
    }

    private static Optional<Text> withoutMoney(Text what) {
        if (what.key().equals("customers.audit.disconnected")) {
            // Its cause and remark may tell of a debt.
            return Optional.of(
                    Text.of("customers.history.disconnected", what.values().get(0)));
        }
        return Optional.of(what)
                .filter(text -> WITHOUT_MONEY.contains(text.key()) || text.key().startsWith("metering."));
    }

    private List<CustomerAccount> withStandings(List<Customer> found) {
        LongSummaryStatistics ids = found.stream().mapToLong(Customer::id).summaryStatistics();
        LongFunction<Standing> standings = receivables.standings(ids.getMin(), ids.getMax());
        Predicate<Customer> shown = moneyShown();
        return found.stream()
                .map(customer -> shown.test(customer)
                        ? CustomerAccount.of(customer, standings.apply(customer.id()))
                        : CustomerAccount.withoutMoney(customer))
                .toList();
    }

    private Predicate<Customer> moneyShown() {
        if (caller.mayRead(CLERK, ACCOUNTANT)) {
            return customer -> true;
        }
        Set<String> own = routes.all().stream()
                .filter(route ->
                        caller.has(COLLECTOR) && caller.actor().person().equals(route.collector()))
                .map(Route::name)
                .collect(Collectors.toSet());
        return customer -> own.contains(customer.route());
    }
}
