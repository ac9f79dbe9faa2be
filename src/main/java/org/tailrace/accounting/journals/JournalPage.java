package org.tailrace.accounting.journals;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.ledger.EntryLists;
import org.tailrace.ledger.EntrySummary;
import org.tailrace.ledger.VoucherLinks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

@Page
@Path(Page.SCHEME)
class JournalPage {
    @CheckedTemplate(basePath = "accounting")
    record JournalList(Listing listing, MonthFilter month, boolean manual) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record OneEntry(EntryView entry, @Nullable String paperUrl, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record JournalForm(List<Choice> accounts, LocalDate today) implements TemplateInstance {}

    private final ManualJournals journals;
    private final EntryViews views;
    private final EntryLists lists;
    private final VoucherLinks links;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    JournalPage(
            ManualJournals journals,
            EntryViews views,
            EntryLists lists,
            VoucherLinks links,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.journals = journals;
        this.views = views;
        this.lists = lists;
        this.links = links;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("journal")
    public Response list() {
        MonthFilter month = MonthFilter.of(caller, pages.query("period"));
        boolean manual = !pages.query("manual").isEmpty();
        List<Column<EntrySummary>> columns = List.of(
                Column.link("accounting.entry", EntrySummary::entry, row -> links.entry(row.entry())),
                Column.text("platform.date", EntrySummary::date),
                Column.link("platform.what", EntrySummary::memo, row -> links.entry(row.entry())),
                Column.text("accounting.enteredBy", EntrySummary::recordedBy),
                Column.figure("platform.amount", EntrySummary::amount));
        return listings.respond(
                "journal-" + month.chosen().name(),
                lists.in(month.chosen(), manual ? ManualJournals.KIND : null),
                columns,
                listing -> new JournalList(listing, month, manual));
    }

    @GET
    @Path("journal/new")
    public TemplateInstance blank() {
        caller.requireWrite(ACCOUNTANT);
        return new JournalForm(journals.accounts(), caller.today());
    }

    @POST
    @Path("journal/new")
    public Response post() {
        return form.submit(
                () -> pages.done(
                        links.entry(journals.post(form.as(NewJournal.class))
                                .result()
                                .number()),
                        "accounting.saved"),
                this::blank);
    }

    @GET
    @Path("journal/{number}")
    public TemplateInstance one(@RestPath long number) {
        EntryView entry = views.of(number);
        return new OneEntry(
                entry,
                links.paper(entry.kind(), entry.reference()).orElse(null),
                caller.scheme().currency());
    }

    @POST
    @Path("journal/{number}/reversal")
    public Response reverse(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        links.entry(journals.reverse(number, form.as(Reason.class))
                                .result()
                                .number()),
                        "approvals.outcome.done"),
                () -> one(number));
    }
}
