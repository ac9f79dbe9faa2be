package org.tailrace.maintenance.outages;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.network.Networks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Times;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;

@Page
@Path(Page.SCHEME)
class OneOutagePage {
    private static final int SPARE_STEPS = 3;

    /** {@code otherEarths} are the open outages beside this one that have an earth on. */
    @CheckedTemplate(basePath = "outages")
    record OneOutage(Outage outage, @Nullable SwitchingStep next, List<WorkOrder> orders, List<Outage> otherEarths)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record ExtentForm(Outage outage, String start, String end, List<String> nodes) implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record DetailsForm(Outage outage, List<Cause> causes) implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record RestoreForm(Outage outage, List<String> nodes) implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record StepsForm(Outage outage, List<StepRow> rows, List<SwitchAction> actions) implements TemplateInstance {}

    @CheckedTemplate(basePath = "outages")
    record CutOffList(Outage outage, Listing listing) implements TemplateInstance {}

    record StepRow(int place, @Nullable SwitchAction action, String where, String plannedAt) {
        public String field(String part) {
            return "steps[" + place + "]." + part;
        }
    }

    private final Outages outages;
    private final Switching switching;
    private final OutageRepairs repairs;
    private final OutagePapers papers;
    private final Networks networks;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OneOutagePage(
            Outages outages,
            Switching switching,
            OutageRepairs repairs,
            OutagePapers papers,
            Networks networks,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.outages = outages;
        this.switching = switching;
        this.repairs = repairs;
        this.papers = papers;
        this.networks = networks;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("outages/{number}")
    public TemplateInstance show(@RestPath String number) {
        Outage outage = outages.get(Inputs.wholeNumber(number));
        return new OneOutage(outage, outage.nextStep().orElse(null), repairs.of(outage.number()), otherEarths(outage));
    }

    @POST
    @Path("outages/{number}/steps/{step}")
    public Response step(@RestPath String number, @RestPath String step) {
        return act(
                number,
                which -> switching.doStep(which, Inputs.wholeNumber(step), form.as(Switching.StepDone.class)),
                this::show);
    }

    @POST
    @Path("outages/{number}/earths")
    public Response earth(@RestPath String number) {
        return act(number, which -> switching.earth(which, form.as(Switching.Earthing.class)), this::show);
    }

    @POST
    @Path("outages/{number}/notice")
    public Response giveNotice(@RestPath String number) {
        return act(number, outages::giveNotice, this::show);
    }

    @POST
    @Path("outages/{number}/approval")
    public Response approve(@RestPath String number) {
        return act(number, outages::approve, this::show);
    }

    @POST
    @Path("outages/{number}/withdrawal")
    public Response withdraw(@RestPath String number) {
        return act(number, which -> outages.withdraw(which, form.as(Reason.class)), this::show);
    }

    @POST
    @Path("outages/{number}/work-order")
    public Response repair(@RestPath String number) {
        return act(number, repairs::open, this::show);
    }

    @GET
    @Path("outages/{number}/extent")
    public TemplateInstance extentForm(@RestPath String number) {
        Outage outage = toChange(number);
        return new ExtentForm(outage, typed(outage.start()), typed(outage.end()), nodesWith(outage));
    }

    @POST
    @Path("outages/{number}/extent")
    public Response extent(@RestPath String number) {
        return act(number, which -> outages.setExtent(which, form.as(Outages.Extent.class)), this::extentForm);
    }

    @GET
    @Path("outages/{number}/details")
    public TemplateInstance detailsForm(@RestPath String number) {
        return new DetailsForm(toChange(number), List.of(Cause.values()));
    }

    @POST
    @Path("outages/{number}/details")
    public Response describe(@RestPath String number) {
        return act(number, which -> outages.describe(which, form.as(FaultRecord.class)), this::detailsForm);
    }

    @GET
    @Path("outages/{number}/restorations")
    public TemplateInstance restoreForm(@RestPath String number) {
        return new RestoreForm(toChange(number), networks.nodes());
    }

    @POST
    @Path("outages/{number}/restorations")
    public Response restore(@RestPath String number) {
        return act(number, which -> switching.restore(which, form.as(Switching.Restoration.class)), this::restoreForm);
    }

    @GET
    @Path("outages/{number}/steps")
    public TemplateInstance stepsForm(@RestPath String number) {
        Outage outage = toChange(number);
        List<StepRow> rows = new ArrayList<>();
        outage.steps().stream()
                .filter(step -> !step.done())
                .forEach(step ->
                        rows.add(new StepRow(rows.size(), step.action(), step.place(), typed(step.plannedAt()))));
        for (int spare = rows.isEmpty() ? SwitchAction.values().length : SPARE_STEPS; spare > 0; spare--) {
            rows.add(new StepRow(rows.size(), null, "", ""));
        }
        return new StepsForm(outage, rows, List.of(SwitchAction.values()));
    }

    /** A row as posted. One without an action is dropped, whatever else it holds. */
    record TypedStep(@Nullable SwitchAction action, String place, OffsetDateTime plannedAt) {}

    record TypedSteps(@Nullable List<TypedStep> steps) {}

    @POST
    @Path("outages/{number}/steps")
    public Response plan(@RestPath String number) {
        return act(
                number,
                which -> {
                    List<Switching.PlannedStep> steps = new ArrayList<>();
                    for (TypedStep step :
                            requireNonNullElse(form.as(TypedSteps.class).steps(), List.<TypedStep>of())) {
                        if (step.action() != null) {
                            steps.add(new Switching.PlannedStep(step.action(), step.place(), step.plannedAt()));
                        }
                    }
                    switching.plan(which, new Switching.StepPlan(steps));
                },
                this::stepsForm);
    }

    @GET
    @Path("outages/{number}/customers")
    public Response customers(@RestPath String number) {
        Outage outage = outages.get(Inputs.wholeNumber(number));
        List<Column<Outages.CutOff>> columns = List.of(
                Column.link(
                        "outages.customers.name", Outages.CutOff::name, one -> pages.url("customers", one.account())),
                Column.text("outages.customers.account", Outages.CutOff::account),
                Column.text("outages.step.place", Outages.CutOff::node),
                Column.text("outages.customers.protected", Outages.CutOff::isProtected),
                Column.text("outages.end", Outages.CutOff::backOn));
        return listings.respond(
                "outage-" + number,
                outages.customersOf(outage.number()),
                columns,
                listing -> new CutOffList(outage, listing));
    }

    @GET
    @Path("outages/{number}/notice/pdf")
    public Response notice(@RestPath String number) {
        return papers.notice(Inputs.wholeNumber(number));
    }

    @GET
    @Path("outages/{number}/pdf")
    public Response sheet(@RestPath String number) {
        return papers.sheet(Inputs.wholeNumber(number));
    }

    private Response act(String number, LongConsumer action, Function<String, TemplateInstance> again) {
        return form.submit(
                () -> {
                    action.accept(Inputs.wholeNumber(number));
                    return pages.done(pages.url("outages", number), "outages.saved");
                },
                () -> again.apply(number));
    }

    private Outage toChange(String number) {
        caller.requireWrite(TECHNICIAN);
        return outages.get(Inputs.wholeNumber(number));
    }

    private List<Outage> otherEarths(Outage outage) {
        return outage.status() != OutageStatus.OFF
                ? List.of()
                : outages.open().stream()
                        .filter(other -> other.number() != outage.number()
                                && !other.earthsOn().isEmpty())
                        .toList();
    }

    /** The outage's own node may have left the network since. */
    private List<String> nodesWith(Outage outage) {
        return Stream.concat(networks.nodes().stream(), Stream.ofNullable(outage.node()))
                .distinct()
                .toList();
    }

    private String typed(@Nullable Instant time) {
        return time == null ? "" : Times.typed(time, caller.timeZone());
    }
}
