package org.tailrace.billing.closing;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class ClosingResource {
    private final Closings closings;

    ClosingResource(Closings closings) {
        this.closings = closings;
    }

    @POST
    @Path("customers/{account}/close")
    @Operation(summary = "Close an account with its final bill; with an occupant, transfer the supply to them")
    public RestResponse<Closed> close(@RestPath String account, Closing closing) {
        return Api.reply(closings.close(account, closing));
    }
}
