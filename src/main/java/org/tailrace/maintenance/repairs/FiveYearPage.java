package org.tailrace.maintenance.repairs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class FiveYearPage {
    /** A line of the table, with where it leads and the heading that it begins, if it does. */
    public record Entry(FiveYearPlan.PlanLine line, String url, FiveYearPlan.@Nullable PlanSection heading) {}

    record ForYear(int year) {}

    @CheckedTemplate(basePath = "maintenance")
    record FiveYears(FiveYearPlan plan, List<Entry> entries, List<Choice> years, List<Choice> plans, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record RepairForm(
            @Nullable PlannedRepair repair,
            @Nullable ExpectedCost expected,
            int year,
            List<Choice> equipment,
            List<Choice> parts,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record PlanCostForm(Plan plan, ExpectedCost expected, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record EverydayForm(PlannedRepairs.Everyday everyday, BigDecimal inBooks, String currency)
            implements TemplateInstance {}

    private final FiveYearPlans fiveYears;
    private final PlannedRepairs repairs;
    private final FiveYearPrint print;
    private final Plans plans;
    private final StockParts parts;
    private final Equipment equipment;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    FiveYearPage(
            FiveYearPlans fiveYears,
            PlannedRepairs repairs,
            FiveYearPrint print,
            Plans plans,
            StockParts parts,
            Equipment equipment,
            Form form,
            Pages pages,
            Caller caller) {
        this.fiveYears = fiveYears;
        this.repairs = repairs;
        this.print = print;
        this.plans = plans;
        this.parts = parts;
        this.equipment = equipment;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/five-years")
    public TemplateInstance show() {
        FiveYearPlan plan = fiveYears.get();
        List<Entry> entries = new ArrayList<>();
        Set<FiveYearPlan.PlanSection> begun = EnumSet.noneOf(FiveYearPlan.PlanSection.class);
        plan.lines()
                .forEach(line ->
                        entries.add(new Entry(line, url(line), begun.add(line.section()) ? line.section() : null)));
        return new FiveYears(
                plan,
                entries,
                plan.years().stream()
                        .map(year -> new Choice(String.valueOf(year.number()), year.name()))
                        .toList(),
                plans.all().stream()
                        .filter(Plan::active)
                        .map(each -> new Choice(String.valueOf(each.number()), each.name()))
                        .toList(),
                currency());
    }

    @POST
    @Path("maintenance/five-years")
    public Response toBudget() {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "funds",
                                "budget",
                                fiveYears
                                        .toBudget(form.as(ForYear.class).year())
                                        .year()),
                        "repairs.budgeted"),
                this::show);
    }

    @GET
    @Path("maintenance/five-years/pdf")
    public Response print() {
        return Downloads.pdf("five-year-plan", print.print());
    }

    @GET
    @Path("maintenance/five-years/everyday")
    public TemplateInstance everyday() {
        return new EverydayForm(repairs.everyday(), fiveYears.everydayInBooks(), currency());
    }

    @POST
    @Path("maintenance/five-years/everyday")
    public Response setEveryday() {
        return save(() -> repairs.setEveryday(form.as(PlannedRepairs.Everyday.class)), this::everyday);
    }

    @GET
    @Path("maintenance/plans/{plan}/cost")
    public TemplateInstance planCost(@RestPath long plan) {
        return new PlanCostForm(
                plans.get(plan), repairs.planCosts().getOrDefault(plan, ExpectedCost.UNKNOWN), currency());
    }

    @POST
    @Path("maintenance/plans/{plan}/cost")
    public Response costPlan(@RestPath long plan) {
        return save(() -> repairs.costPlan(plan, form.as(ExpectedCost.class)), () -> planCost(plan));
    }

    @GET
    @Path("maintenance/repairs/new")
    public TemplateInstance blank() {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return repairForm(null);
    }

    @POST
    @Path("maintenance/repairs/new")
    public Response add() {
        return save(
                () -> repairs.saveWithCost(
                        () -> repairs.add(form.as(RepairDetails.class)).result(), typedCost()),
                this::blank);
    }

    @GET
    @Path("maintenance/repairs/{number}")
    public TemplateInstance repair(@RestPath long number) {
        return repairForm(repairs.get(number));
    }

    @POST
    @Path("maintenance/repairs/{number}")
    public Response change(@RestPath long number) {
        return save(
                () -> repairs.saveWithCost(() -> repairs.change(number, form.as(RepairDetails.class)), typedCost()),
                () -> repair(number));
    }

    @POST
    @Path("maintenance/repairs/{number}/drop")
    public Response drop(@RestPath long number) {
        return save(() -> repairs.drop(number), this::show);
    }

    @POST
    @Path("maintenance/repairs/{number}/start")
    public Response start(@RestPath long number) {
        return pages.done(pages.url("maintenance", "work", repairs.start(number).number()), "work.openedDone");
    }

    private @Nullable ExpectedCost typedCost() {
        return caller.mayWrite(ACCOUNTANT) ? form.as(ExpectedCost.class) : null;
    }

    private TemplateInstance repairForm(@Nullable PlannedRepair repair) {
        ExpectedCost expected = !caller.mayRead(ACCOUNTANT)
                ? null
                : repair == null ? ExpectedCost.UNKNOWN : repairs.repairCosts().get(repair.number());
        return new RepairForm(
                repair,
                expected,
                repair == null ? repairs.thisYear() + 1 : repair.year(),
                equipment.choices(repair == null ? null : repair.equipment()),
                parts.all().stream()
                        .map(part -> new Choice(String.valueOf(part.number()), part.name()))
                        .toList(),
                currency());
    }

    private Response save(Runnable action, Supplier<TemplateInstance> page) {
        return form.submit(
                () -> {
                    action.run();
                    return pages.done(pages.url("maintenance", "five-years"), "equipment.saved");
                },
                page);
    }

    private String url(FiveYearPlan.PlanLine line) {
        return switch (line.section()) {
            case ROUNDS ->
                caller.mayWrite(ACCOUNTANT)
                        ? pages.url("maintenance", "plans", line.number(), "cost")
                        : pages.url("maintenance", "plans", line.number());
            case REPAIRS -> pages.url("maintenance", "repairs", line.number());
            case PARTS -> pages.url("maintenance", "stores", "parts", line.number());
            case EVERYDAY -> pages.url("maintenance", "five-years", "everyday");
        };
    }

    private String currency() {
        return caller.scheme().currency();
    }
}
