package org.tailrace.plant.check;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Output;
import org.tailrace.calc.hydro.PlantYield;
import org.tailrace.plant.DesignChecks;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Plant")
class PlantResource {
    private final Plants plants;
    private final LoadChecks checks;

    PlantResource(Plants plants, LoadChecks checks) {
        this.plants = plants;
        this.checks = checks;
    }

    @GET
    @Path("plant")
    @Operation(summary = "Show the plant's data")
    public PlantData plant() {
        return plants.get();
    }

    @PUT
    @Path("plant")
    @Operation(summary = "Enter or change the plant: levels, canal, penstock, fittings, units, diesel and pond")
    public PlantData put(PlantData plant) {
        return plants.put(plant);
    }

    @GET
    @Path("plant/output")
    @Operation(summary = "Work out the output and each head loss at a river flow in m³/s, or else at full flow")
    public Output output(@RestQuery @Nullable String flow) {
        return plants.output(flow == null ? null : Plants.flow(flow, Inputs::decimal));
    }

    @GET
    @Path("plant/checks")
    @Operation(summary = "Check the works as built, and whether each turbine suits its site")
    public DesignChecks design() {
        return checks.design();
    }

    @GET
    @Path("plant/energy")
    @Operation(summary = "Work out the firm output, the energy of each month and the plant factor")
    public PlantYield energy() {
        return checks.energy().orElseThrow(() -> Refusal.conflict("loadcheck.needsBoth"));
    }

    @GET
    @Path("plant/deliverable")
    @Operation(summary = "Work out the most kWh that can be sold in a year with the present shape of the day's load")
    public LoadChecks.Deliverable deliverable() {
        return checks.deliverable().orElseThrow(() -> Refusal.conflict("loadcheck.needsBoth"));
    }

    @GET
    @Path("plant/load-check")
    @Operation(
            summary = "Set each month's peak against the firm output; with planned=true, count the planned loads too")
    public LoadCheck check(@RestQuery @Nullable String planned) {
        if (planned != null && !planned.matches("true|false")) {
            throw Refusal.invalid("platform.input.oneOf", "true, false").at("planned");
        }
        return checks.check("true".equals(planned));
    }
}
