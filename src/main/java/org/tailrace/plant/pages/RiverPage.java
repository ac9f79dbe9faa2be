package org.tailrace.plant.pages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.tailrace.calc.finance.Figures;
import org.tailrace.plant.Plants;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.river.FlowSource;
import org.tailrace.plant.river.GaugeReading;
import org.tailrace.plant.river.RiverRecord;
import org.tailrace.plant.river.RiverSettings;
import org.tailrace.plant.river.RiverSummary;
import org.tailrace.plant.river.Rivers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class RiverPage {
    @CheckedTemplate(basePath = "plant")
    record RiverHome(List<Section> sections) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record RiverDays(Listing listing, List<FlowSource> sources) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record GaugeReadings(Listing listing, LocalDate today) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record RiverForm(RiverSettings settings) implements TemplateInstance {}

    private static final List<Column<RiverRecord.RiverDay>> DAYS = List.of(
            Column.text("platform.date", RiverRecord.RiverDay::date),
            Column.figure("river.flowM3s", day -> Figures.rounded(day.flowM3s(), 4)),
            Column.text("river.source", RiverRecord.RiverDay::source));
    private static final List<Column<GaugeReading>> READINGS = List.of(
            Column.text("platform.date", GaugeReading::date),
            Column.figure("river.heightM", reading -> Figures.rounded(reading.heightM(), 3)),
            Column.figure(
                    "river.measuredFlow",
                    reading -> Optional.ofNullable(reading.flowM3s())
                            .map(flow -> Figures.rounded(flow, 4))
                            .orElse(null)));

    private final Rivers rivers;
    private final Plants plants;
    private final LoadChecks checks;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    RiverPage(
            Rivers rivers, Plants plants, LoadChecks checks, Listings listings, Form form, Pages pages, Caller caller) {
        this.rivers = rivers;
        this.plants = plants;
        this.checks = checks;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant/river")
    public TemplateInstance home() {
        return new RiverHome(RiverSections.of(
                RiverSummary.of(rivers.record()), checks.energy(), plants.find().orElse(null)));
    }

    @GET
    @Path("plant/river/days")
    public Response days() {
        return listings.respond("river-flows", newestFirst(), DAYS, RiverPage::daysPage);
    }

    @POST
    @Path("plant/river/days")
    public Response remove() {
        return form.submit(
                () -> pages.done(
                        pages.url("plant", "river"),
                        "river.remove.done",
                        rivers.remove(form.as(Rivers.DaysToRemove.class))),
                () -> daysPage(listings.of(newestFirst(), DAYS)));
    }

    @GET
    @Path("plant/river/readings")
    public Response readings() {
        return listings.respond(
                "gauge-readings", rivers.readings(), READINGS, listing -> new GaugeReadings(listing, caller.today()));
    }

    @POST
    @Path("plant/river/readings")
    public Response read() {
        return form.submit(
                () -> pages.done(
                        pages.url("plant", "river", "readings"),
                        "river.reading.done",
                        rivers.read(form.as(GaugeReading.class)).date()),
                () -> new GaugeReadings(listings.of(rivers.readings(), READINGS), caller.today()));
    }

    @GET
    @Path("plant/river/settings")
    public TemplateInstance settings() {
        caller.requireWrite(TECHNICIAN);
        return new RiverForm(rivers.settings());
    }

    @POST
    @Path("plant/river/settings")
    public Response put() {
        return form.submit(
                () -> {
                    rivers.put(form.as(RiverSettings.class));
                    return pages.done(pages.url("plant", "river"), "plant.saved");
                },
                this::settings);
    }

    private static TemplateInstance daysPage(Listing listing) {
        return new RiverDays(listing, List.of(FlowSource.values()));
    }

    private List<RiverRecord.RiverDay> newestFirst() {
        return List.copyOf(rivers.record().days().descendingMap().values());
    }
}
