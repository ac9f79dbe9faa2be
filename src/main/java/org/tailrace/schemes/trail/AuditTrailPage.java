package org.tailrace.schemes.trail;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class AuditTrailPage {
    @CheckedTemplate(basePath = "schemes")
    record Trail(TrailCheck chain, List<Period> months, Period month, Listing listing) implements TemplateInstance {}

    private static final List<Column<TrailEntry>> COLUMNS = List.of(
            Column.figure("schemes.trail.number", TrailEntry::number),
            Column.text("platform.when", TrailEntry::recordedAt),
            Column.text("platform.who", TrailEntry::recordedBy),
            Column.text("schemes.trail.about", entry -> entry.subject().replaceFirst(":", " ")),
            Column.text("platform.what", TrailEntry::description));

    private final AuditTrail audit;
    private final Listings listings;
    private final Messages messages;
    private final Caller caller;
    private final Pages pages;

    AuditTrailPage(AuditTrail audit, Listings listings, Messages messages, Caller caller, Pages pages) {
        this.audit = audit;
        this.listings = listings;
        this.messages = messages;
        this.caller = caller;
        this.pages = pages;
    }

    @GET
    @Path("audit-trail")
    public Response show() {
        List<Period> months = audit.periods();
        Period month = pages.query("month").isEmpty()
                ? months.stream().findFirst().orElseGet(caller::thisPeriod)
                : caller.scheme().period(pages.query("month"));
        return listings.respond(
                "audit-trail-" + month.name(),
                audit.during(month).stream()
                        .map(event -> TrailEntry.of(event, messages))
                        .toList(),
                COLUMNS,
                listing -> new Trail(TrailCheck.of(audit.firstBrokenLink()), months, month, listing));
    }
}
