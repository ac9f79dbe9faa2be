package org.tailrace.messaging.web;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.messaging.OutboxState;
import org.tailrace.messaging.Sms;
import org.tailrace.messaging.SmsChoice;
import org.tailrace.messaging.SmsChoices;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.messaging.SmsMessages;
import org.tailrace.messaging.SmsStatus;
import org.tailrace.messaging.gateway.Gateway;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;

@Page
@Path(Page.SCHEME)
class OutboxPage {
    @CheckedTemplate(basePath = "messaging")
    record SmsHome(@Nullable Gateway gateway, OutboxState state, MonthFilter months, int parts, Listing listing)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record OneSms(Sms sms) implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record Announce(List<String> routes, String account, SmsMessages.@Nullable Announced cost)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "messaging")
    record ChooseTexts(Customer customer, SmsChoice wants, List<SmsChoice> choices) implements TemplateInstance {}

    private final SmsMessages texts;
    private final SmsGateways gateways;
    private final SmsChoices choices;
    private final Customers customers;
    private final Routes routes;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OutboxPage(
            SmsMessages texts,
            SmsGateways gateways,
            SmsChoices choices,
            Customers customers,
            Routes routes,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.texts = texts;
        this.gateways = gateways;
        this.choices = choices;
        this.customers = customers;
        this.routes = routes;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("sms")
    public Response list() {
        MonthFilter months = MonthFilter.of(caller, pages.query("period"));
        List<Sms> all = texts.in(months.chosen());
        int parts = all.stream()
                .filter(sms -> sms.status() == SmsStatus.SENT || sms.status() == SmsStatus.PRACTICE)
                .mapToInt(Sms::parts)
                .sum();
        List<Column<Sms>> columns = List.of(
                Column.link("messaging.to", sms -> requireNonNullElse(sms.name(), sms.phone()), this::url),
                Column.text("messaging.account", Sms::account),
                Column.text("messaging.about", Sms::about),
                Column.text("platform.when", Sms::queuedAt),
                Column.text("messaging.status", Sms::status),
                Column.figure("messaging.parts", Sms::parts));
        return listings.respond(
                "sms-" + months.chosen().name(),
                all,
                columns,
                listing -> new SmsHome(gateways.find().orElse(null), texts.state(), months, parts, listing));
    }

    @POST
    @Path("sms/cancel")
    public Response cancelAll() {
        return pages.done(pages.url("sms"), "messaging.cancel.allDone", texts.cancelAllButTokens());
    }

    @GET
    @Path("sms/messages/{number}")
    public TemplateInstance one(@RestPath String number) {
        return new OneSms(texts.get(Inputs.wholeNumber(number)));
    }

    @POST
    @Path("sms/messages/{number}/again")
    public Response again(@RestPath String number) {
        return form.submit(
                () -> pages.done(
                        url(texts.sendAgain(Inputs.wholeNumber(number), form.as(SmsMessages.Again.class))
                                .result()),
                        "messaging.queued"),
                () -> one(number));
    }

    @POST
    @Path("sms/messages/{number}/cancel")
    public Response cancel(@RestPath String number) {
        return form.submit(
                () -> pages.done(url(texts.cancel(Inputs.wholeNumber(number))), "messaging.cancel.done"),
                () -> one(number));
    }

    @GET
    @Path("sms/announce")
    public TemplateInstance announcement() {
        return announcement(null);
    }

    /** The first press only counts, since a text to everyone costs money and cannot be taken back. */
    @POST
    @Path("sms/announce")
    public Response announce() {
        return form.submit(
                () -> {
                    SmsMessages.Announcement wanted = form.as(SmsMessages.Announcement.class);
                    if (form.text("send").isEmpty()) {
                        return Pages.html(200, announcement(texts.weigh(wanted)));
                    }
                    return pages.done(
                            pages.url("sms"),
                            "messaging.announce.done",
                            texts.announce(wanted).result().households());
                },
                this::announcement);
    }

    private TemplateInstance announcement(SmsMessages.@Nullable Announced cost) {
        caller.requireWrite(CLERK);
        return new Announce(routes.all().stream().map(Route::name).toList(), pages.query("account"), cost);
    }

    @GET
    @Path("customers/{account}/sms")
    public TemplateInstance wish(@RestPath String account) {
        caller.requireWrite(CLERK, COLLECTOR);
        Customer customer = customers.get(account);
        return new ChooseTexts(customer, choices.of(customer), List.of(SmsChoice.values()));
    }

    @POST
    @Path("customers/{account}/sms")
    public Response choose(@RestPath String account) {
        return form.submit(
                () -> {
                    choices.choose(account, form.as(SmsChoices.Wish.class));
                    return pages.done(pages.url("customers", account), "messaging.saved");
                },
                () -> wish(account));
    }

    private String url(Sms sms) {
        return pages.url("sms", "messages", sms.number());
    }
}
