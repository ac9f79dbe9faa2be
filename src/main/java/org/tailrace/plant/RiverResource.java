package org.tailrace.plant;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.FlowDuration;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT + "/calc")
@Tag(name = "Calculations")
class RiverResource {
    /** In m³/s. A day that was not measured is null. */
    public record DailyFlows(
            @NotEmpty @Size(max = 100_000) List<@PositiveOrZero @Max(1_000_000) @Nullable Double> dailyFlows) {}

    /** The flows reached on 50, 90 and 95% of the measured days. The last is the firm flow. */
    public record DurationPoints(double q50, double q90, double q95, int days) {}

    @POST
    @Path("flow-duration")
    @Operation(summary = "The flows that a river reaches on 50, 90 and 95% of days")
    public DurationPoints flowDuration(@Valid DailyFlows river) {
        List<Double> measured =
                river.dailyFlows().stream().filter(Objects::nonNull).toList();
        if (measured.isEmpty()) {
            throw Refusal.invalid("platform.input.required").at("dailyFlows");
        }
        FlowDuration curve = new FlowDuration(measured);
        return new DurationPoints(curve.exceeded(50), curve.exceeded(90), curve.exceeded(95), measured.size());
    }
}
