package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Maintenance")
class PlansResource {
    /** The kinds of plant whose starter plans are wanted. */
    record Starters(@Nullable List<PlantTrait> traits) {}

    /** How many plans were new. */
    record StartersAdded(int added) {}

    private final Plans plans;
    private final StarterPlans starters;
    private final HazardEvents events;

    PlansResource(Plans plans, StarterPlans starters, HazardEvents events) {
        this.plans = plans;
        this.starters = starters;
        this.events = events;
    }

    @GET
    @Path("maintenance/plans")
    @Operation(summary = "List the maintenance plans")
    public Slice<Plan> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(plans.all());
    }

    @POST
    @Path("maintenance/plans")
    @Operation(summary = "Add a plan, due by calendar, running hours or event")
    public RestResponse<Plan> add(PlanDetails details) {
        return Api.reply(plans.add(details));
    }

    @GET
    @Path("maintenance/plans/{plan}")
    @Operation(summary = "Show a plan")
    public Plan one(@RestPath long plan) {
        return plans.get(plan);
    }

    @PUT
    @Path("maintenance/plans/{plan}")
    @Operation(summary = "Change or pause a plan; send each kept item with its key")
    public Plan change(@RestPath long plan, PlanDetails details) {
        return plans.change(plan, details);
    }

    @POST
    @Path("maintenance/starter-plans")
    @Operation(summary = "Add the starter plans for some kinds of plant, unless the scheme has had them")
    public StartersAdded addStarters(Starters wanted) {
        return new StartersAdded(starters.addFor(requireNonNullElse(wanted.traits(), List.of())));
    }

    @GET
    @Path("maintenance/events")
    @Operation(summary = "List floods, storms, landslides and earthquakes, newest first")
    public Slice<HazardEvents.HazardEvent> events(@BeanParam Cursor cursor) {
        return cursor.sliceOf(events.all());
    }

    @POST
    @Path("maintenance/events")
    @Operation(summary = "Record a flood or the like, which brings its plans due")
    public RestResponse<HazardEvents.HazardEvent> record(HazardEvents.NewEvent event) {
        return Api.reply(events.record(event));
    }
}
