package org.tailrace.maintenance.checks;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.PlantTrait;
import org.tailrace.maintenance.plans.StarterPlans;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The plans, with when each is due. */
@Page
@Path(Page.SCHEME)
class PlansPage {
    record Planned(Plan plan, Due due) {}

    record Wanted(@Nullable List<PlantTrait> traits) {}

    @CheckedTemplate(basePath = "maintenance")
    record PlanList(Listing listing, List<PlantTrait> offered) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record OnePlan(Plan plan, Due due, List<ChecklistLog.Round> rounds) implements TemplateInstance {}

    private final Plans plans;
    private final StarterPlans starters;
    private final DueDates dueDates;
    private final ChecklistLog log;
    private final ChecklistPrints prints;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;

    PlansPage(
            Plans plans,
            StarterPlans starters,
            DueDates dueDates,
            ChecklistLog log,
            ChecklistPrints prints,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages) {
        this.plans = plans;
        this.starters = starters;
        this.dueDates = dueDates;
        this.log = log;
        this.prints = prints;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("maintenance/plans")
    public Response list() {
        List<Plan> all = plans.all();
        List<Due> dues = dueDates.of(all);
        List<Column<Planned>> columns = List.of(
                Column.link(
                        "plans.one",
                        row -> row.plan().name(),
                        row -> pages.url("maintenance", "plans", row.plan().number())),
                Column.text(
                        "plans.howOften",
                        row -> row.plan().schedule().phrases().stream()
                                .map(messages::get)
                                .collect(Collectors.joining("; "))),
                Column.text("plans.lastDone", row -> row.due().lastDoneOn()),
                Column.text("plans.nextDue", row -> row.due().dueOn()),
                Column.text(
                        "work.status",
                        row -> row.plan().paused()
                                ? Text.of("plans.paused")
                                : row.due().why()));
        return listings.respond(
                "plans",
                IntStream.range(0, all.size())
                        .mapToObj(i -> new Planned(all.get(i), dues.get(i)))
                        .toList(),
                columns,
                listing -> new PlanList(listing, starters.offered()));
    }

    @POST
    @Path("maintenance/plans")
    public Response addStarters() {
        return pages.done(
                pages.url("maintenance", "plans"),
                "plans.starters.done",
                starters.addFor(requireNonNullElse(form.as(Wanted.class).traits(), List.of())));
    }

    @GET
    @Path("maintenance/plans/{number}")
    public TemplateInstance one(@RestPath long number) {
        Plan plan = plans.get(number);
        return new OnePlan(plan, dueDates.of(List.of(plan)).get(0), log.latest(number, 8));
    }

    @GET
    @Path("maintenance/plans/{number}/pdf")
    public Response blank(@RestPath long number) {
        return Downloads.pdf("blank-checklist-" + number, prints.blank(number));
    }
}
