package org.tailrace.reports.overview;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;

@Page
@Path(Page.SCHEME)
class OverviewPage {
    @CheckedTemplate(basePath = "reports")
    record Overview(Listing listing) implements TemplateInstance {}

    private static final List<Column<SchemeHealth>> COLUMNS = List.of(
            Column.link("reports.overview.scheme", SchemeHealth::name, scheme -> "/s/" + scheme.code()),
            Column.figure("reports.rate.rate", SchemeHealth::collectionPercent),
            Column.figure("reports.check.loss", SchemeHealth::lossPercent),
            Column.text("reports.overview.currency", SchemeHealth::currency),
            Column.figure("reports.check.cost", SchemeHealth::costPerKwh),
            Column.figure("reports.home.cash", SchemeHealth::cash),
            Column.figure("reports.home.reserve", SchemeHealth::reserve),
            Column.figure("reports.home.approvals", SchemeHealth::approvalsWaiting),
            Column.text("reports.overview.closed", SchemeHealth::lastClosed));

    private final HealthFigures health;
    private final Listings listings;

    OverviewPage(HealthFigures health, Listings listings) {
        this.health = health;
        this.listings = listings;
    }

    @GET
    @Path("overview")
    public Response compare() {
        return listings.respond("overview", health.ofAll(), COLUMNS, Overview::new);
    }
}
