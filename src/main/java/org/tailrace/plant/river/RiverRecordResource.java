package org.tailrace.plant.river;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Plant")
class RiverRecordResource {
    /** How many days were forgotten. */
    public record RemovedDays(int removed) {}

    private final Rivers rivers;

    RiverRecordResource(Rivers rivers) {
        this.rivers = rivers;
    }

    @GET
    @Path("plant/river")
    @Operation(summary = "Show the river's flow duration curve, Q50, Q90 and Q95, and its rating curve")
    public RiverSummary summary() {
        return RiverSummary.of(rivers.record());
    }

    @GET
    @Path("plant/river/days")
    @Operation(summary = "List each day's flow at the intake, oldest first")
    public Slice<RiverRecord.RiverDay> days(@BeanParam Cursor cursor) {
        return cursor.sliceOf(List.copyOf(rivers.record().days().values()));
    }

    @POST
    @Path("plant/river/removals")
    @Operation(summary = "Forget the days of one source between two dates")
    public RemovedDays remove(Rivers.DaysToRemove days) {
        return new RemovedDays(rivers.remove(days));
    }

    @GET
    @Path("plant/river/readings")
    @Operation(summary = "List the gauge's readings, newest first")
    public Slice<GaugeReading> readings(@BeanParam Cursor cursor) {
        return cursor.sliceOf(rivers.readings());
    }

    @POST
    @Path("plant/river/readings")
    @Operation(summary = "Record a day's height at the gauge or weir, in place of any other of that day")
    public GaugeReading read(GaugeReading reading) {
        return rivers.read(reading);
    }

    @GET
    @Path("plant/river/settings")
    @Operation(summary = "Show the weir's width, and the catchments of the intake and the nearby gauge")
    public RiverSettings settings() {
        return rivers.settings();
    }

    @PUT
    @Path("plant/river/settings")
    @Operation(summary = "Set the weir's width, and the catchments of the intake and the nearby gauge")
    public RiverSettings put(RiverSettings settings) {
        return rivers.put(settings);
    }
}
