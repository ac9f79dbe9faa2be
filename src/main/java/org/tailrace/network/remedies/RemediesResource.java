package org.tailrace.network.remedies;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class RemediesResource {
    private final Remedies remedies;

    RemediesResource(Remedies remedies) {
        this.remedies = remedies;
    }

    @GET
    @Path("network/remedies")
    @Operation(summary = "Customers to move, spans to re-wire and taps to change, the best first")
    public Remedies.Advice advice() {
        return remedies.advice();
    }

    @POST
    @Path("network/remedies")
    @Operation(summary = "Record a remedy as carried out")
    public void apply(Remedy remedy) {
        remedies.apply(remedy);
    }
}
