package org.tailrace.maintenance.plans;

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
class HazardsPage {
    @CheckedTemplate(basePath = "maintenance")
    record Hazards(Listing listing, List<Hazard> kinds, LocalDate today) implements TemplateInstance {}

    private static final List<Column<HazardEvents.HazardEvent>> COLUMNS = List.of(
            Column.text("platform.date", HazardEvents.HazardEvent::date),
            Column.text("platform.what", HazardEvents.HazardEvent::kind),
            Column.text("stores.note", HazardEvents.HazardEvent::note),
            Column.text("platform.who", HazardEvents.HazardEvent::recordedBy));

    private final HazardEvents events;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    HazardsPage(HazardEvents events, Listings listings, Form form, Pages pages, Caller caller) {
        this.events = events;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/events")
    public Response list() {
        return listings.respond("events", events.all(), COLUMNS, this::page);
    }

    @POST
    @Path("maintenance/events")
    public Response record() {
        return form.submit(
                () -> {
                    events.record(form.as(HazardEvents.NewEvent.class));
                    return pages.done(pages.url("maintenance"), "plans.event.done");
                },
                () -> page(listings.of(events.all(), COLUMNS)));
    }

    private TemplateInstance page(Listing listing) {
        return new Hazards(listing, List.of(Hazard.values()), caller.today());
    }
}
