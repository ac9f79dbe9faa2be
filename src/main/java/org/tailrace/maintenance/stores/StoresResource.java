package org.tailrace.maintenance.stores;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Stores")
class StoresResource {
    private final StockParts parts;
    private final Stores stores;
    private final StockCards cards;
    private final StockValues values;
    private final StoresPrints prints;

    StoresResource(StockParts parts, Stores stores, StockCards cards, StockValues values, StoresPrints prints) {
        this.parts = parts;
        this.stores = stores;
        this.cards = cards;
        this.values = values;
        this.prints = prints;
    }

    @GET
    @Path("stores/parts")
    @Operation(summary = "List spares, tools and fuel with their quantities")
    public Slice<StockPart> parts(@BeanParam Cursor cursor) {
        return cursor.sliceOf(parts.all());
    }

    @POST
    @Path("stores/parts")
    @Operation(summary = "Add a part, with its minimum level and lead time")
    public RestResponse<StockPart> add(PartDetails details) {
        return Api.reply(parts.add(details));
    }

    @GET
    @Path("stores/parts/{number}")
    @Operation(summary = "Show a part")
    public StockPart part(@RestPath long number) {
        return parts.get(number);
    }

    @PUT
    @Path("stores/parts/{number}")
    @Operation(summary = "Change a part's details")
    public StockPart change(@RestPath long number, PartDetails details) {
        return parts.change(number, details);
    }

    @PUT
    @Path("stores/parts/{number}/ordered")
    @Operation(summary = "Note that a part has been ordered")
    public StockPart ordered(@RestPath long number) {
        return parts.markOrdered(number, true);
    }

    @DELETE
    @Path("stores/parts/{number}/ordered")
    @Operation(summary = "Take back the note that a part has been ordered")
    public StockPart notOrdered(@RestPath long number) {
        return parts.markOrdered(number, false);
    }

    @GET
    @Path("stores/parts/{number}/movements")
    @Operation(summary = "List a part's movements, oldest first")
    public Slice<StockMovement> movements(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(cards.ofPart(parts.get(number).number()));
    }

    @GET
    @Path("stores/parts/{number}/value")
    @Operation(summary = "Show a part's average cost and the value of its stock")
    public StockValues.PartValue value(@RestPath long number) {
        return values.ofPart(parts.get(number).number());
    }

    @GET
    @Path("stores/reorder")
    @Operation(summary = "List what has fallen to its reorder level")
    public Slice<StockPart> reorder(@BeanParam Cursor cursor) {
        return cursor.sliceOf(parts.toReorder());
    }

    @GET
    @Path("stores/reorder/pdf")
    @Operation(summary = "Print the reorder list")
    public Response reorderPdf() {
        return Downloads.pdf("reorder-list", prints.reorderList());
    }

    @POST
    @Path("stores/deliveries")
    @Operation(summary = "Record a delivery, as a quantity")
    public RestResponse<StockMovement> receive(NewStockMovement delivery) {
        return Api.reply(stores.receive(delivery));
    }

    @GET
    @Path("stores/deliveries/unpriced")
    @Operation(summary = "List the deliveries that wait for their cost")
    public Slice<StockMovement> unpriced(@BeanParam Cursor cursor) {
        return cursor.sliceOf(cards.unpriced());
    }

    @POST
    @Path("stores/issues")
    @Operation(summary = "Issue a part without a work order")
    public RestResponse<StockMovement> issue(NewStockMovement issue) {
        return Api.reply(stores.issue(issue));
    }

    @POST
    @Path("stores/counts")
    @Operation(summary = "Record a stock count, and post its differences")
    public RestResponse<StockCount.Result> count(StockCount count) {
        return Api.reply(stores.count(count));
    }

    @GET
    @Path("stores/counts/pdf")
    @Operation(summary = "Print a blank sheet for a stock count")
    public Response countSheet() {
        return Downloads.pdf("stock-count", prints.countSheet());
    }

    @GET
    @Path("stores/movements/{number}")
    @Operation(summary = "Show a stock movement")
    public StockMovement movement(@RestPath long number) {
        return cards.get(number);
    }

    @POST
    @Path("stores/movements/{number}/returns")
    @Operation(summary = "Bring some or all of an issue back")
    public RestResponse<StockMovement> takeBack(@RestPath long number, NewReturn back) {
        return Api.reply(stores.takeBack(number, back));
    }

    @POST
    @Path("stores/movements/{number}/cancel")
    @Operation(summary = "Cancel a delivery that was entered by mistake")
    public StockMovement cancel(@RestPath long number, Reason reason) {
        return stores.cancelDelivery(number, reason);
    }

    @GET
    @Path("stores/movements/{number}/cost")
    @Operation(summary = "Show what a movement added to the stock's value")
    public StockValues.MovementValue cost(@RestPath long number) {
        return values.movement(number);
    }

    @POST
    @Path("stores/movements/{number}/cost")
    @Operation(summary = "Enter what a delivery cost, and how it was paid for")
    public RestResponse<StockValues.MovementValue> price(@RestPath long number, DeliveryCost cost) {
        return Api.reply(values.price(number, cost));
    }

    @POST
    @Path("stores/movements/{number}/cost/reversal")
    @Operation(summary = "Take a delivery's wrong cost out of the books")
    public RestResponse<StockValues.MovementValue> unprice(@RestPath long number, Reason reason) {
        return Api.reply(values.unprice(number, reason));
    }
}
