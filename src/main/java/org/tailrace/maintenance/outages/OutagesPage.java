package org.tailrace.maintenance.outages;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.network.Networks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

/** The list of outages, and the forms for a new one. */
@Page
@Path(Page.SCHEME)
class OutagesPage {
    @CheckedTemplate(basePath = "outages")
    record OutageList(List<Outage> open, MonthFilter months, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record OutageForm(boolean planned, String start, List<String> nodes, List<Cause> causes)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record ReportForm(String now, List<String> nodes) implements TemplateInstance {}

    private final Outages outages;
    private final Networks networks;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OutagesPage(Outages outages, Networks networks, Listings listings, Form form, Pages pages, Caller caller) {
        this.outages = outages;
        this.networks = networks;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("outages")
    public Response list() {
        MonthFilter months = MonthFilter.of(caller, pages.query("period"));
        List<Outage> newestFirst = new ArrayList<>(outages.between(months.chosen(), months.chosen()));
        Collections.reverse(newestFirst);
        List<Column<Outage>> columns = List.of(
                Column.link("platform.what", Outage::title, this::url),
                Column.text("platform.when", Outage::start),
                Column.text(
                        "outages.lasted",
                        outage -> outage.status() == OutageStatus.OVER ? outage.length() : outage.status()),
                Column.text("outages.where", Outage::where),
                Column.text("outages.cause", outage -> outage.details().cause()),
                Column.figure("outages.customers", Outage::customers));
        return listings.respond(
                "outages-" + months.chosen().name(),
                newestFirst,
                columns,
                listing -> new OutageList(outages.open(), months, listing));
    }

    @GET
    @Path("outages/new")
    public TemplateInstance blank() {
        caller.requireWrite(TECHNICIAN);
        boolean planned = !pages.query("planned").isEmpty();
        return new OutageForm(planned, planned ? "" : now(), networks.nodes(), List.of(Cause.values()));
    }

    @POST
    @Path("outages/new")
    public Response record() {
        return form.submit(
                () -> pages.done(url(outages.record(form.as(NewOutage.class)).result()), "outages.saved"), this::blank);
    }

    @GET
    @Path("outages/report")
    public TemplateInstance reportForm() {
        caller.requireWrite(CLERK, COLLECTOR, TECHNICIAN);
        return new ReportForm(now(), networks.nodes());
    }

    @POST
    @Path("outages/report")
    public Response report() {
        return form.submit(
                () -> {
                    Outage reported =
                            outages.reportFault(form.as(NewFault.class)).result();
                    return pages.done(
                            caller.mayRead(CLERK, TECHNICIAN) ? url(reported) : pages.url(), "outages.report.done");
                },
                this::reportForm);
    }

    private String now() {
        return Times.typed(caller.now(), caller.timeZone());
    }

    private String url(Outage outage) {
        return pages.url("outages", outage.number());
    }
}
