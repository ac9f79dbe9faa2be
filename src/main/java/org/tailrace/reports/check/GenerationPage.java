package org.tailrace.reports.check;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.reports.model.MonthRanges;

@Page
@Path(Page.SCHEME)
class GenerationPage {
    @CheckedTemplate(basePath = "reports")
    record KwhForm(List<Period> months, Period suggested, Listing listing) implements TemplateInstance {}

    private static final List<Column<Generation.MonthGenerated>> COLUMNS = List.of(
            Column.text("platform.month", Generation.MonthGenerated::period),
            Column.figure("reports.check.generated", Generation.MonthGenerated::kwh),
            Column.text("plantlog.feeds", Generation.MonthGenerated::fromLog));

    private final Generation generation;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    GenerationPage(Generation generation, Listings listings, Caller caller, Pages pages, Form form) {
        this.generation = generation;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("generation")
    public Response show() {
        return listings.respond("generation", newestFirst(), COLUMNS, this::page);
    }

    @POST
    @Path("generation")
    public Response save() {
        return form.submit(
                () -> {
                    Generation.MonthGenerated saved = generation.put(
                            caller.scheme().period(form.text("period")), form.as(Generation.KwhMade.class));
                    return pages.done(
                            pages.url("generation"), "reports.generation.recorded", saved.period(), saved.kwh());
                },
                () -> page(listings.of(newestFirst(), COLUMNS)));
    }

    private List<Generation.MonthGenerated> newestFirst() {
        return generation.all().stream()
                .sorted(Comparator.comparing(Generation.MonthGenerated::period).reversed())
                .toList();
    }

    private TemplateInstance page(Listing listing) {
        return new KwhForm(MonthRanges.offered(caller), caller.calendar().previous(caller.thisPeriod()), listing);
    }
}
