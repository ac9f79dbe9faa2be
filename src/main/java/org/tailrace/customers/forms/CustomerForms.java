package org.tailrace.customers.forms;

import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Predicate;
import org.tailrace.calc.rating.Prices;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.tariffs.TariffVersion;
import org.tailrace.tariffs.Tariffs;

/** What the clerk's forms about a customer share. */
@Singleton
public class CustomerForms {
    private final Customers customers;
    private final Routes routes;
    private final Tariffs tariffs;
    private final Pages pages;
    private final Messages messages;
    private final Caller caller;

    CustomerForms(Customers customers, Routes routes, Tariffs tariffs, Pages pages, Messages messages, Caller caller) {
        this.customers = customers;
        this.routes = routes;
        this.tariffs = tariffs;
        this.pages = pages;
        this.messages = messages;
        this.caller = caller;
    }

    /** The customer whom a form is about, for someone who may save it. */
    public Customer about(String account) {
        caller.requireWrite(CLERK);
        return customers.get(account);
    }

    /** Back to the account's page, which says what was done. */
    public Response done(String account, String key) {
        return pages.done(pages.url("customers", account), key);
    }

    public CustomerChoices choices() {
        caller.requireWrite(CLERK);
        List<TariffVersion> versions = tariffs.versions();
        return new CustomerChoices(
                List.of(Category.values()),
                routes.all().stream().map(Route::name).toList(),
                List.of("A", "B", "C", "ABC"),
                tariffs.latest().stream().map(this::choice).toList(),
                codes(versions, prices -> prices.perLamp().signum() > 0),
                codes(versions, prices -> !prices.byRating().isEmpty()));
    }

    private Choice choice(TariffVersion tariff) {
        return new Choice(
                tariff.code(),
                tariff.name().equals(tariff.code())
                        ? tariff.code()
                        : messages.get("customers.terms.named", tariff.name(), tariff.code()));
    }

    private static List<String> codes(List<TariffVersion> versions, Predicate<Prices> wanted) {
        return versions.stream()
                .filter(version -> wanted.test(version.prices()))
                .map(TariffVersion::code)
                .distinct()
                .toList();
    }
}
