package org.tailrace.maintenance.work;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.StockCards;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Work orders")
class WorkOrdersResource {
    private final WorkOrders orders;
    private final WorkDone done;
    private final SignOffs signOffs;
    private final WorkCosts costs;
    private final WorkPapers papers;
    private final StockCards cards;
    private final Caller caller;

    WorkOrdersResource(
            WorkOrders orders,
            WorkDone done,
            SignOffs signOffs,
            WorkCosts costs,
            WorkPapers papers,
            StockCards cards,
            Caller caller) {
        this.orders = orders;
        this.done = done;
        this.signOffs = signOffs;
        this.costs = costs;
        this.papers = papers;
        this.cards = cards;
        this.caller = caller;
    }

    @GET
    @Path("work-orders")
    @Operation(summary = "List work orders, newest first; with open=true, those still to do, the most pressing first")
    public Slice<WorkOrder> list(@BeanParam Cursor cursor, @RestQuery boolean open) {
        return cursor.sliceOf(open ? orders.unfinished() : orders.all());
    }

    @POST
    @Path("work-orders")
    @Operation(summary = "Open a work order")
    public RestResponse<WorkOrder> open(NewWorkOrder order) {
        return Api.reply(orders.open(order, null));
    }

    @GET
    @Path("work-orders/{number}")
    @Operation(summary = "Show a work order")
    public WorkOrder one(@RestPath long number) {
        return orders.get(number);
    }

    @PUT
    @Path("work-orders/{number}")
    @Operation(summary = "Change a work order's wording, priority, assignee or date")
    public WorkOrder change(@RestPath long number, NewWorkOrder change) {
        return orders.change(number, change);
    }

    @GET
    @Path("work-orders/{number}/pdf")
    @Operation(summary = "Print a work order's job card")
    public Response print(@RestPath long number) {
        return Downloads.pdf("work-order-" + number, papers.print(number));
    }

    @GET
    @Path("work-orders/{number}/labour")
    @Operation(summary = "List the hours worked")
    public Slice<Labour> labour(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(done.labour(orders.get(number).number()));
    }

    @POST
    @Path("work-orders/{number}/labour")
    @Operation(summary = "Record hours worked")
    public RestResponse<Labour> addLabour(@RestPath long number, NewLabour labour) {
        return Api.reply(done.addLabour(number, labour));
    }

    @DELETE
    @Path("work-orders/{number}/labour/{labour}")
    @Operation(summary = "Strike out hours that were entered by mistake")
    public void strikeLabour(@RestPath long number, @RestPath long labour) {
        done.strikeLabour(number, labour);
    }

    @GET
    @Path("work-orders/{number}/parts")
    @Operation(summary = "List the parts issued and brought back")
    public Slice<StockMovement> parts(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(cards.ofWorkOrder(orders.get(number).number()));
    }

    @POST
    @Path("work-orders/{number}/parts")
    @Operation(summary = "Issue a part from the store, which posts its average cost")
    public RestResponse<StockMovement> issue(@RestPath long number, NewStockMovement issue) {
        return Api.reply(done.issuePart(number, issue));
    }

    @POST
    @Path("work-orders/{number}/sign-off")
    @Operation(summary = "Sign a work order off; above the set cost it waits for the committee")
    public RestResponse<WorkOrder> signOff(@RestPath long number, SignOffs.SignOff signOff) {
        return Api.reply(signOffs.signOff(number, signOff));
    }

    @POST
    @Path("work-orders/{number}/cancel")
    @Operation(summary = "Cancel a work order that is not needed")
    public WorkOrder cancel(@RestPath long number, Reason reason) {
        return signOffs.cancel(number, reason);
    }

    @GET
    @Path("work-orders/{number}/cost")
    @Operation(summary = "Show what a work order has cost in parts, labour and payments")
    public WorkCost cost(@RestPath long number) {
        return costs.of(number);
    }

    @POST
    @Path("work-orders/{number}/estimate")
    @Operation(summary = "Give an estimate; above the set cost it goes to the committee")
    public RestResponse<WorkCost> estimate(@RestPath long number, WorkCosts.Estimate estimate) {
        return Api.reply(costs.estimate(number, estimate));
    }

    @POST
    @Path("work-orders/{number}/payments")
    @Operation(summary = "Pay for outside work, or put an existing voucher to the order")
    public RestResponse<WorkCost> pay(@RestPath long number, WorkPayment payment) {
        return Api.reply(costs.pay(number, payment));
    }

    @GET
    @Path("work-orders/{number}/files")
    @Operation(summary = "List a work order's photos and PDFs")
    public Slice<Attachment> files(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(papers.files(number));
    }

    @POST
    @Path("work-orders/{number}/files")
    @Operation(summary = "Attach a JPEG, PNG, WebP or PDF of at most 10 MB, sent as the body")
    @Consumes(MediaType.WILDCARD)
    public RestResponse<Attachment> attach(@RestPath long number, @Context ServerRequestContext request) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return Api.reply(papers.attach(number, Attachments.received(request.getInputStream())));
    }

    @GET
    @Path("work-orders/{number}/files/{file}")
    @Operation(summary = "Get one of a work order's files")
    public Response file(@RestPath long number, @RestPath long file) {
        return papers.file(number, file);
    }

    @GET
    @Path("maintenance/work-rules")
    @Operation(summary = "Show the cost above which work needs the committee, and the hourly rate")
    public WorkRules rules() {
        return costs.rules();
    }

    @PUT
    @Path("maintenance/work-rules")
    @Operation(summary = "Set the cost above which work needs the committee, and the hourly rate")
    public WorkRules setRules(WorkRules rules) {
        return costs.setRules(rules);
    }
}
