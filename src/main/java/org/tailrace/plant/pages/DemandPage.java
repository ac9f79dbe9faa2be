package org.tailrace.plant.pages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.finance.Figures;
import org.tailrace.plant.demand.CustomerPeak;
import org.tailrace.plant.demand.DemandSettings;
import org.tailrace.plant.demand.DemandSummary;
import org.tailrace.plant.demand.Demands;
import org.tailrace.plant.demand.LoadExample;
import org.tailrace.plant.demand.MeasuredLoads;
import org.tailrace.plant.demand.PlannedLoad;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class DemandPage {
    @CheckedTemplate(basePath = "plant")
    record DemandHome(List<Section> sections, Listing planned, List<LoadExample> examples, boolean measured)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record CustomerPeaks(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record DemandForm(DemandSettings settings) implements TemplateInstance {}

    /** {@code number} is empty for a new one. */
    @CheckedTemplate(basePath = "plant")
    record PlannedForm(FormRows start, String number) implements TemplateInstance {}

    private static final int USUAL_HOMES = 20;

    private final Demands demands;
    private final MeasuredLoads measured;
    private final PlannedLoads planned;
    private final Listings listings;
    private final Json json;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    DemandPage(
            Demands demands,
            MeasuredLoads measured,
            PlannedLoads planned,
            Listings listings,
            Json json,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.demands = demands;
        this.measured = measured;
        this.planned = planned;
        this.listings = listings;
        this.json = json;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant/demand")
    public Response home() {
        List<Column<PlannedLoads.PlannedGroup>> columns = List.of(
                Column.link(
                        "demand.planned.name",
                        group -> group.load().name(),
                        group -> pages.url("plant", "planned-loads", group.number())),
                Column.figure("demand.planned.count", group -> group.load().count()),
                Column.figure("demand.dailyKwh", group -> Shown.tenths(group.dailyKwh())),
                Column.figure("demand.planned.connectedKw", group -> Shown.tenths(group.connectedKw())),
                Column.figure("demand.planned.peakKw", group -> Shown.tenths(group.peakKw())),
                Column.figure("demand.planned.diversity", group -> Figures.rounded(group.diversity(), 2)));
        return listings.respond("planned-loads", planned.all(), columns, listing -> {
            DemandSummary demand = DemandSummary.of(demands.current(), measured.span());
            return new DemandHome(
                    DemandSections.of(demand, demands.settings()),
                    listing,
                    List.of(LoadExample.values()),
                    demand.measured() != null);
        });
    }

    @GET
    @Path("plant/demand/customers")
    public Response customers() {
        List<Column<CustomerPeak>> columns = List.of(
                Column.link("customers.account", CustomerPeak::account, one -> pages.url("customers", one.account())),
                Column.text("customers.name", CustomerPeak::name),
                Column.text("customers.category", CustomerPeak::category),
                Column.text("demand.basis", CustomerPeak::basis),
                Column.figure("demand.dailyKwh", one -> Figures.rounded(one.dailyKwh(), 2)),
                Column.figure("demand.kwAtPeak", one -> Figures.rounded(one.kwAtPeak(), 3)));
        return listings.respond("customer-loads", CustomerPeak.of(demands.current()), columns, CustomerPeaks::new);
    }

    @POST
    @Path("plant/demand/measured/remove")
    public Response clear() {
        measured.clear();
        return done("demand.measured.clearedNow");
    }

    @GET
    @Path("plant/demand/settings")
    public TemplateInstance settings() {
        caller.requireWrite(TECHNICIAN);
        return new DemandForm(demands.settings());
    }

    @POST
    @Path("plant/demand/settings")
    public Response put() {
        return form.submit(
                () -> {
                    demands.put(form.as(DemandSettings.class));
                    return done("plant.saved");
                },
                this::settings);
    }

    @GET
    @Path("plant/planned-loads/new")
    public TemplateInstance blank() {
        caller.requireWrite(TECHNICIAN);
        PlannedLoad like = Arrays.stream(LoadExample.values())
                .filter(example -> example.name().equalsIgnoreCase(pages.query("like")))
                .map(example -> example.of(example == LoadExample.RICE_MILL ? 1 : USUAL_HOMES, messages))
                .findFirst()
                .orElse(null);
        return new PlannedForm(new FormRows(json, like), "");
    }

    @POST
    @Path("plant/planned-loads/new")
    public Response add() {
        return form.submit(() -> saved(load -> planned.add(load).result()), this::blank);
    }

    @GET
    @Path("plant/planned-loads/{number}")
    public TemplateInstance one(@RestPath String number) {
        return new PlannedForm(
                new FormRows(json, planned.get(Inputs.wholeNumber(number)).load()), number);
    }

    @POST
    @Path("plant/planned-loads/{number}")
    public Response change(@RestPath String number) {
        return form.submit(() -> saved(load -> planned.change(Inputs.wholeNumber(number), load)), () -> one(number));
    }

    @POST
    @Path("plant/planned-loads/{number}/remove")
    public Response remove(@RestPath String number) {
        planned.remove(Inputs.wholeNumber(number));
        return done("demand.planned.removedNow");
    }

    private Response saved(Function<PlannedLoad, PlannedLoads.PlannedGroup> save) {
        PlannedLoad typed = form.as(PlannedLoad.class);
        PlannedLoads.PlannedGroup group = FormRows.saving(
                form,
                () -> save.apply(new PlannedLoad(
                        typed.id(),
                        typed.name(),
                        typed.count(),
                        typed.powerFactor(),
                        FormRows.kept(form, "appliances", typed.appliances()))));
        return done("demand.planned.done", group.load().name(), Shown.tenths(group.peakKw()));
    }

    private Response done(String key, Object... values) {
        return pages.done(pages.url("plant", "demand"), key, values);
    }
}
