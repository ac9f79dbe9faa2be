package org.tailrace.maintenance.plans;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class PlanFormsPage {
    @CheckedTemplate(basePath = "maintenance")
    record PlanForm(
            @Nullable Plan plan, Schedule schedule, List<TimeStep> steps, List<Engine> engines, List<Hazard> hazards)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record PlanItemForm(Plan plan, PlanItem item, int position, List<Choice> equipment) implements TemplateInstance {}

    record Placing(@Nullable UUID id, @Nullable Integer position) {}

    private final Plans plans;
    private final Equipment equipment;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PlanFormsPage(Plans plans, Equipment equipment, Form form, Pages pages, Caller caller) {
        this.plans = plans;
        this.equipment = equipment;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/plans/new")
    public TemplateInstance blank() {
        return planForm(null, new Schedule(1, TimeStep.MONTHS, caller.today(), null, null, null));
    }

    @POST
    @Path("maintenance/plans/new")
    public Response add() {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "maintenance",
                                "plans",
                                plans.add(form.as(PlanDetails.class)).result().number(),
                                "items",
                                "new"),
                        "plans.added"),
                this::blank);
    }

    @GET
    @Path("maintenance/plans/{number}/edit")
    public TemplateInstance edit(@RestPath long number) {
        Plan plan = plans.get(number);
        return planForm(plan, plan.schedule());
    }

    @POST
    @Path("maintenance/plans/{number}/edit")
    public Response change(@RestPath long number) {
        return form.submit(() -> saved(plans.change(number, form.as(PlanDetails.class))), () -> edit(number));
    }

    @GET
    @Path("maintenance/plans/{number}/items/new")
    public TemplateInstance newItem(@RestPath long number) {
        Plan plan = plans.get(number);
        return itemForm(
                plan,
                new PlanItem(null, null, "", null, null, null, null, false),
                plan.items().size());
    }

    @POST
    @Path("maintenance/plans/{number}/items/new")
    public Response addItem(@RestPath long number) {
        return form.submit(() -> put(number), () -> newItem(number));
    }

    @GET
    @Path("maintenance/plans/{number}/items/{key}")
    public TemplateInstance editItem(@RestPath long number, @RestPath int key) {
        Plan plan = plans.get(number);
        PlanItem item = Plans.item(plan, key);
        return itemForm(plan, item, plan.items().indexOf(item));
    }

    @POST
    @Path("maintenance/plans/{number}/items/{key}")
    public Response changeItem(@RestPath long number, @RestPath int key) {
        return form.submit(() -> put(number), () -> editItem(number, key));
    }

    @POST
    @Path("maintenance/plans/{number}/items/{key}/remove")
    public Response removeItem(@RestPath long number, @RestPath int key) {
        return saved(plans.removeItem(number, key));
    }

    private Response put(long number) {
        Placing placing = form.as(Placing.class);
        return saved(plans.putItem(placing.id(), number, form.as(PlanItem.class), placing.position()));
    }

    private Response saved(Plan plan) {
        return pages.done(pages.url("maintenance", "plans", plan.number()), "plans.saved");
    }

    private TemplateInstance planForm(@Nullable Plan plan, Schedule schedule) {
        caller.requireWrite(TECHNICIAN);
        return new PlanForm(
                plan, schedule, List.of(TimeStep.values()), List.of(Engine.values()), List.of(Hazard.values()));
    }

    private TemplateInstance itemForm(Plan plan, PlanItem item, int index) {
        caller.requireWrite(TECHNICIAN);
        return new PlanItemForm(plan, item, index + 1, equipment.choices(item.equipment()));
    }
}
