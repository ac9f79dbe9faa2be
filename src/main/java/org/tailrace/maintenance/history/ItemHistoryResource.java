package org.tailrace.maintenance.history;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Equipment")
class ItemHistoryResource {
    private final ItemHistories histories;

    ItemHistoryResource(ItemHistories histories) {
        this.histories = histories;
    }

    @GET
    @Path("equipment/{tag}/history")
    @Operation(summary = "Show an item's work orders, findings, spares and plans")
    public ItemHistories.ItemHistory history(@RestPath String tag) {
        return histories.of(tag);
    }

    @GET
    @Path("equipment/{tag}/costs")
    @Operation(summary = "Show what an item has cost to keep, and its fixed asset")
    public ItemHistories.ItemCosts costs(@RestPath String tag) {
        return histories.costsOf(tag);
    }
}
