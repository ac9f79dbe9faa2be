package org.tailrace.funds.grants;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundForms;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class GrantsPage {
    @CheckedTemplate(basePath = "funds")
    record GrantList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record GrantForm(List<Choice> accounts, LocalDate today, String currency) implements TemplateInstance {}

    private final Grants grants;
    private final FundAccounts accounts;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    GrantsPage(Grants grants, FundAccounts accounts, Listings listings, Form form, Pages pages, Caller caller) {
        this.grants = grants;
        this.accounts = accounts;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/grants")
    public Response list() {
        return listings.respond("grants", grants.all(), FundForms.columns(pages, "funds.grant.donor"), GrantList::new);
    }

    @GET
    @Path("funds/grants/new")
    public TemplateInstance blank() {
        caller.requireWrite(ACCOUNTANT);
        return new GrantForm(accounts.choices(), caller.today(), caller.scheme().currency());
    }

    @POST
    @Path("funds/grants/new")
    public Response receive() {
        return form.submit(
                () -> pages.done(
                        pages.url("funds", "grants"),
                        "funds.grant.done",
                        grants.receive(form.as(NewGrant.class)).result().amount()),
                this::blank);
    }
}
