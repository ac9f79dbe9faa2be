package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tailrace.customers.CustomerFilter;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Routes;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class CustomerListPage {
    @CheckedTemplate(basePath = "customers")
    record CustomerList(Listing listing, List<Choice> routes, List<Choice> statuses, String route, String status)
            implements TemplateInstance {}

    private final CustomerAccounts accounts;
    private final Routes routes;
    private final Listings listings;
    private final Pages pages;
    private final Messages messages;
    private final Caller caller;

    CustomerListPage(
            CustomerAccounts accounts,
            Routes routes,
            Listings listings,
            Pages pages,
            Messages messages,
            Caller caller) {
        this.accounts = accounts;
        this.routes = routes;
        this.listings = listings;
        this.pages = pages;
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Path("customers")
    public Response list() {
        String route = pages.query("route");
        String status = pages.query("status");
        return listings.respond(
                "customers",
                accounts.all(CustomerFilter.of(route, status, "")),
                columns(),
                listing -> new CustomerList(listing, routeChoices(), statusChoices(), route, status));
    }

    private List<Column<CustomerAccount>> columns() {
        Function<CustomerAccount, String> link =
                row -> pages.url("customers", row.customer().account());
        List<Column<CustomerAccount>> columns = new ArrayList<>();
        columns.add(Column.link("customers.account", row -> row.customer().account(), link));
        columns.add(Column.link("customers.name", row -> row.customer().name(), link));
        columns.add(Column.text("customers.phone", row -> row.customer().phone()));
        columns.add(Column.text("customers.route", row -> row.customer().route()));
        columns.add(
                Column.text("customers.tariff", row -> row.customer().terms().tariff()));
        columns.add(Column.text("customers.status", row -> row.customer().status()));
        if (caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT)) {
            columns.add(Column.figure("customers.balance", CustomerAccount::balance));
        }
        if (!pages.query("export").isEmpty()) {
            addForSpreadsheet(columns);
        }
        return columns;
    }

    /** What a screen has no room for. They come last, so that the column sorted by stays the same. */
    private void addForSpreadsheet(List<Column<CustomerAccount>> columns) {
        if (!pages.query("q").isEmpty()) {
            // More columns would match more rows than the page showed.
            return;
        }
        columns.add(Column.text("customers.category", row -> row.customer().category()));
        columns.add(Column.text("customers.address", row -> row.customer().address()));
        columns.add(Column.text("customers.connectedOn", row -> row.customer().connectedOn()));
        if (caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT)) {
            columns.add(Column.figure("customers.depositHeld", CustomerAccount::deposit));
            columns.add(Column.figure("customers.instalmentsLeft", CustomerAccount::instalments));
        }
    }

    private List<Choice> routeChoices() {
        List<Choice> choices = new ArrayList<>();
        routes.all().forEach(route -> choices.add(new Choice(route.name(), route.name())));
        if (!choices.isEmpty() && caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT)) {
            choices.add(new Choice(CustomerFilter.NO_ROUTE, messages.get("customers.noRoute")));
        }
        return choices;
    }

    private List<Choice> statusChoices() {
        List<Choice> choices = new ArrayList<>();
        for (CustomerStatus status : CustomerStatus.values()) {
            choices.add(new Choice(status.name().toLowerCase(Locale.ROOT), messages.show(status)));
        }
        choices.add(new Choice(CustomerFilter.PAST_END, messages.get("customers.list.pastEnd")));
        return choices;
    }
}
