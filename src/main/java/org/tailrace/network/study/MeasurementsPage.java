package org.tailrace.network.study;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.Networks;
import org.tailrace.network.Shown;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class MeasurementsPage {
    private static final String EVENING = "19";

    @CheckedTemplate(basePath = "network")
    record Measured(
            Listing listing,
            List<String> nodes,
            List<String> phases,
            List<Choice> hours,
            String hour,
            LocalDate today,
            List<Choice> recorded)
            implements TemplateInstance {}

    private final Measurements measurements;
    private final Networks networks;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    MeasurementsPage(
            Measurements measurements,
            Networks networks,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.measurements = measurements;
        this.networks = networks;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network/measurements")
    public Response list() {
        List<Measurement> all = measurements.all();
        return listings.respond("measured-voltages", all, columns(), listing -> page(all, listing));
    }

    @POST
    @Path("network/measurements")
    public Response save() {
        return form.submit(
                () -> {
                    String here = pages.url("network", "measurements");
                    if (!form.text("number").isEmpty()) {
                        measurements.withdraw(Inputs.wholeNumber(form.text("number")), form.as(Reason.class));
                        return pages.done(here, "network.measured.withdrawn");
                    }
                    measurements.record(form.as(NewMeasurement.class));
                    return pages.done(here, "network.measured.done");
                },
                () -> {
                    List<Measurement> all = measurements.all();
                    return page(all, listings.of(all, columns()));
                });
    }

    private TemplateInstance page(List<Measurement> all, Listing listing) {
        return new Measured(
                listing,
                networks.get().nodesByName(),
                List.of("A", "B", "C"),
                Shown.hours(),
                EVENING,
                caller.today(),
                all.stream()
                        .map(read -> new Choice(
                                String.valueOf(read.number()),
                                messages.get(
                                        "network.measured.one", read.node(), Shown.plain(read.volts()), read.date())))
                        .toList());
    }

    private static List<Column<Measurement>> columns() {
        return List.of(
                Column.text("customers.node", Measurement::node),
                Column.text("customers.phase", Measurement::phase),
                Column.text("platform.date", Measurement::date),
                Column.text("network.hour", read -> Shown.hour(read.hour())),
                Column.figure("network.measured.volts", read -> Figures.rounded(read.volts(), 1)),
                Column.figure("network.measured.computed", read -> Shown.roundedOrNull(read.computedVolts(), 1)),
                Column.figure(
                        "network.measured.difference",
                        read -> read.computedVolts() == null
                                ? null
                                : Figures.rounded(read.volts() - read.computedVolts(), 1)));
    }
}
