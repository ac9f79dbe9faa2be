package org.tailrace.collections.arrears;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class ArrearsPage {
    @CheckedTemplate(basePath = "collections")
    record ArrearsList(Listing listing, Ages totals, LocalDate today, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record Rules(ChasingRules rules, String currency) implements TemplateInstance {}

    private final Arrears arrears;
    private final ChasingSettings settings;
    private final ArrearsPdf pdf;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    ArrearsPage(
            Arrears arrears,
            ChasingSettings settings,
            ArrearsPdf pdf,
            Listings listings,
            Caller caller,
            Pages pages,
            Form form) {
        this.arrears = arrears;
        this.settings = settings;
        this.pdf = pdf;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("arrears")
    public Response list() {
        AgedArrears aged = arrears.aged();
        List<Column<AgedArrears.Debtor>> columns = List.of(
                Column.link(
                        "collections.account",
                        AgedArrears.Debtor::account,
                        row -> pages.url("customers", row.account())),
                Column.text("collections.name", AgedArrears.Debtor::name),
                Column.text("collections.route", AgedArrears.Debtor::route),
                Column.text("collections.status", AgedArrears.Debtor::status),
                Column.figure("collections.ages.notDue", row -> row.owed().notDue()),
                Column.figure("collections.ages.upTo30", row -> row.owed().upTo30()),
                Column.figure("collections.ages.upTo60", row -> row.owed().upTo60()),
                Column.figure("collections.ages.upTo90", row -> row.owed().upTo90()),
                Column.figure("collections.ages.over90", row -> row.owed().over90()),
                Column.figure("platform.total", row -> row.owed().total()));
        return listings.respond(
                "arrears-" + aged.date(),
                aged.debtors(),
                columns,
                listing -> new ArrearsList(
                        listing, aged.totals(), aged.date(), caller.scheme().currency()));
    }

    @GET
    @Path("arrears/pdf")
    public Response print() {
        return pdf.download(arrears.aged());
    }

    @GET
    @Path("chasing/rules")
    public TemplateInstance rules() {
        caller.requireWrite();
        return new Rules(settings.get(), caller.scheme().currency());
    }

    @POST
    @Path("chasing/rules")
    public Response change() {
        return form.submit(
                () -> {
                    settings.change(form.as(ChasingRules.class));
                    return pages.done(pages.url("chasing"), "collections.rules.saved");
                },
                this::rules);
    }
}
