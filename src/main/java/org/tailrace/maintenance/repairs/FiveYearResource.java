package org.tailrace.maintenance.repairs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.funds.budget.YearBudget;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Maintenance")
class FiveYearResource {
    private final FiveYearPlans plans;
    private final PlannedRepairs repairs;
    private final FiveYearPrint print;

    FiveYearResource(FiveYearPlans plans, PlannedRepairs repairs, FiveYearPrint print) {
        this.plans = plans;
        this.repairs = repairs;
        this.print = print;
    }

    @GET
    @Path("maintenance/five-years")
    @Operation(summary = "Show the five-year repair and parts plan; a technician gets it without amounts")
    public FiveYearPlan plan() {
        return plans.get();
    }

    @GET
    @Path("maintenance/five-years/pdf")
    @Operation(summary = "Print the five-year plan")
    public Response print() {
        return Downloads.pdf("five-year-plan", print.print());
    }

    @POST
    @Path("maintenance/five-years/{year}/budget")
    @Operation(summary = "Set a fiscal year's maintenance budget to the plan's figure")
    @Consumes(MediaType.WILDCARD)
    public YearBudget toBudget(@RestPath int year) {
        return plans.toBudget(year);
    }

    @PUT
    @Path("maintenance/five-years/everyday")
    @Operation(summary = "Set the yearly cost of everyday upkeep; without a figure it comes from the books")
    public PlannedRepairs.Everyday everyday(PlannedRepairs.Everyday everyday) {
        return repairs.setEveryday(everyday);
    }

    @PUT
    @Path("maintenance/plans/{plan}/cost")
    @Operation(summary = "Set what one round of a plan is expected to cost")
    public ExpectedCost costPlan(@RestPath long plan, ExpectedCost cost) {
        return repairs.costPlan(plan, cost);
    }

    @GET
    @Path("maintenance/repairs")
    @Operation(summary = "List the foreseen repairs")
    public Slice<PlannedRepair> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(repairs.all());
    }

    @POST
    @Path("maintenance/repairs")
    @Operation(summary = "Add a foreseen repair")
    public RestResponse<PlannedRepair> add(RepairDetails details) {
        return Api.reply(repairs.add(details));
    }

    @PUT
    @Path("maintenance/repairs/{number}")
    @Operation(summary = "Change a foreseen repair")
    public PlannedRepair change(@RestPath long number, RepairDetails details) {
        return repairs.change(number, details);
    }

    @DELETE
    @Path("maintenance/repairs/{number}")
    @Operation(summary = "Take a repair off the plan")
    public void drop(@RestPath long number) {
        repairs.drop(number);
    }

    @PUT
    @Path("maintenance/repairs/{number}/cost")
    @Operation(summary = "Set what a repair is expected to cost")
    public ExpectedCost costRepair(@RestPath long number, ExpectedCost cost) {
        return repairs.costRepair(number, cost);
    }

    @POST
    @Path("maintenance/repairs/{number}/work-order")
    @Operation(summary = "Open a repair's work order, unless one is open")
    @Consumes(MediaType.WILDCARD)
    public WorkOrder start(@RestPath long number) {
        return repairs.start(number);
    }
}
