package org.tailrace.plant.demand;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Plant")
class DemandResource {
    private final Demands demands;
    private final MeasuredLoads measured;
    private final PlannedLoads planned;
    private final Messages messages;

    DemandResource(Demands demands, MeasuredLoads measured, PlannedLoads planned, Messages messages) {
        this.demands = demands;
        this.measured = measured;
        this.planned = planned;
        this.messages = messages;
    }

    @GET
    @Path("plant/demand")
    @Operation(summary = "Show the village's load by the hour in its heaviest month")
    public DemandSummary summary() {
        return DemandSummary.of(demands.current(), measured.span());
    }

    @GET
    @Path("plant/demand/customers")
    @Operation(summary = "List each connected customer's kW and kvar at the peak hour")
    public Slice<CustomerPeak> customers(@BeanParam Cursor cursor) {
        return cursor.sliceOf(CustomerPeak.of(demands.current()));
    }

    @GET
    @Path("plant/demand/settings")
    @Operation(summary = "Show the losses, growth and peak hours that the load check assumes")
    public DemandSettings settings() {
        return demands.settings();
    }

    @PUT
    @Path("plant/demand/settings")
    @Operation(summary = "Set the losses, growth and peak hours that the load check assumes")
    public DemandSettings put(DemandSettings settings) {
        return demands.put(settings);
    }

    @DELETE
    @Path("plant/demand/measured")
    @Operation(summary = "Forget the measured load curve")
    public void clear() {
        measured.clear();
    }

    @GET
    @Path("plant/planned-loads")
    @Operation(summary = "List the loads that are not connected yet, with their peak and diversity")
    public Slice<PlannedLoads.PlannedGroup> planned(@BeanParam Cursor cursor) {
        return cursor.sliceOf(planned.all());
    }

    @GET
    @Path("plant/load-examples")
    @Operation(summary = "List appliance lists to start a planned load from")
    public Slice<PlannedLoad> examples(@BeanParam Cursor cursor) {
        return cursor.sliceOf(Arrays.stream(LoadExample.values())
                .map(example -> example.of(1, messages))
                .toList());
    }

    @POST
    @Path("plant/planned-loads")
    @Operation(summary = "Add homes or workshops that are not connected yet, by their appliances")
    public RestResponse<PlannedLoads.PlannedGroup> add(PlannedLoad load) {
        return Api.reply(planned.add(load));
    }

    @PUT
    @Path("plant/planned-loads/{number}")
    @Operation(summary = "Change a planned load")
    public PlannedLoads.PlannedGroup change(@RestPath String number, PlannedLoad load) {
        return planned.change(Inputs.wholeNumber(number), load);
    }

    @DELETE
    @Path("plant/planned-loads/{number}")
    @Operation(summary = "Remove a planned load")
    public void remove(@RestPath String number) {
        planned.remove(Inputs.wholeNumber(number));
    }
}
