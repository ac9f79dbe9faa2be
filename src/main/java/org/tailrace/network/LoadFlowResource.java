package org.tailrace.network;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.calc.loadflow.Flows;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT + "/calc")
@Tag(name = "Calculations")
class LoadFlowResource {
    /** Each node's volts per unit for phases A, B and C; 0 for a phase that it lacks. */
    public record Solution(Map<String, List<Double>> nodes, double lossKw, double sourceKw) {}

    @POST
    @Path("load-flow")
    @Operation(summary = "Voltages and losses of a radial network; 422 if it has no solution")
    public Solution solve(@NotNull @Valid NetworkDocument network) {
        Flows flows = new Wiring(network).solve();
        return new Solution(flows.perUnit(), flows.lossKw(), flows.sourceKw());
    }
}
