package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.ledger.StatementLine;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

/** The one page of an account, with its whole statement and history behind it. */
@Page
@Path(Page.SCHEME)
class CustomerPage {
    private static final int RECENT_LINES = 6;
    private static final int RECENT_EVENTS = 8;

    @CheckedTemplate(basePath = "customers")
    record Account(
            Customer customer,
            String tone,
            boolean pastEnd,
            @Nullable Money money,
            List<AccountSection.Action> everyday,
            List<AccountSection.Action> more,
            List<String> panels,
            List<AccountEvent> history)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record AccountList(Customer customer, String title, String nothing, Listing listing) implements TemplateInstance {}

    /** {@code amount} is the balance without its sign, which {@code label} puts into words. */
    public record Money(
            String label,
            BigDecimal amount,
            String currency,
            @Nullable BigDecimal deposit,
            @Nullable BigDecimal instalments,
            BigDecimal instalment,
            List<LinkedLine> recent) {}

    /** A line of the statement, and the address of its paper; empty if it has none. */
    public record LinkedLine(StatementLine line, String url) {}

    private final CustomerAccounts accounts;
    private final Customers customers;
    private final List<AccountSection> sections;
    private final Listings listings;
    private final Pages pages;
    private final Caller caller;

    CustomerPage(
            CustomerAccounts accounts,
            Customers customers,
            @All List<AccountSection> sections,
            Listings listings,
            Pages pages,
            Caller caller) {
        this.accounts = accounts;
        this.customers = customers;
        this.sections = sections;
        this.listings = listings;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}")
    public TemplateInstance show(@RestPath String account) {
        CustomerAccount found = accounts.get(account);
        Customer customer = found.customer();
        List<AccountSection> ordered = sections.stream()
                .sorted(Comparator.comparingInt(AccountSection::order))
                .toList();
        List<AccountSection.Action> actions = ordered.stream()
                .flatMap(section -> section.actions(customer).stream())
                .toList();
        return new Account(
                customer,
                tone(customer.status()),
                customer.isPastEnd(caller.today()),
                money(found),
                actions.stream().filter(AccountSection.Action::everyday).toList(),
                actions.stream().filter(action -> !action.everyday()).toList(),
                ordered.stream()
                        .flatMap(section -> section.panel(customer).stream())
                        .map(TemplateInstance::render)
                        .toList(),
                accounts.history(account).stream().limit(RECENT_EVENTS).toList());
    }

    @GET
    @Path("customers/{account}/statement")
    public Response statement(@RestPath String account) {
        Customer customer = customers.get(account);
        return listings.respond(
                "statement",
                newestFirst(account),
                List.of(
                        Column.text("platform.date", StatementLine::date),
                        Column.link("platform.what", StatementLine::memo, this::paper),
                        Column.figure("customers.statement.added", line -> aboveZero(line.amount())),
                        Column.figure(
                                "customers.statement.takenOff",
                                line -> aboveZero(line.amount().negate())),
                        Column.figure("customers.balance", StatementLine::balance)),
                listing -> new AccountList(customer, "customers.statement.of", "customers.statement.empty", listing));
    }

    @GET
    @Path("customers/{account}/history")
    public Response history(@RestPath String account) {
        Customer customer = customers.get(account);
        return listings.respond(
                "history",
                accounts.history(account),
                List.of(
                        Column.text("platform.when", AccountEvent::recordedAt),
                        Column.text("platform.who", AccountEvent::recordedBy),
                        Column.text("platform.what", AccountEvent::what)),
                listing -> new AccountList(customer, "customers.history.of", "customers.history.empty", listing));
    }

    private @Nullable Money money(CustomerAccount found) {
        BigDecimal balance = found.balance();
        if (balance == null) {
            return null;
        }
        return new Money(
                balance.signum() < 0 ? "customers.inCredit" : "customers.owes",
                balance.abs(),
                caller.scheme().currency(),
                aboveZero(found.deposit()),
                aboveZero(found.instalments()),
                customers.instalment(found.customer()),
                newestFirst(found.customer().account()).stream()
                        .limit(RECENT_LINES)
                        .map(line -> new LinkedLine(line, paper(line)))
                        .toList());
    }

    private List<StatementLine> newestFirst(String account) {
        List<StatementLine> lines = new ArrayList<>(accounts.statement(account));
        Collections.reverse(lines);
        return lines;
    }

    private String paper(StatementLine line) {
        return switch (line.kind()) {
            case "bill" -> pages.url("bills", line.reference());
            case "receipt" -> pages.url("receipts", line.reference());
            case "refund" -> caller.mayRead(CLERK, ACCOUNTANT) ? pages.url("refunds", line.reference()) : "";
            default -> "";
        };
    }

    private static @Nullable BigDecimal aboveZero(@Nullable BigDecimal amount) {
        return amount != null && amount.signum() > 0 ? amount : null;
    }

    private static String tone(CustomerStatus status) {
        return switch (status) {
            case CONNECTED -> "good";
            case APPLIED, CONTRACTED -> "warn";
            case DISCONNECTED -> "bad";
            case DECLINED, CLOSED -> "";
        };
    }
}
