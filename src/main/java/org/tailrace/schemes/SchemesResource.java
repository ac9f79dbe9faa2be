package org.tailrace.schemes;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT)
@Tag(name = "Schemes")
class SchemesResource {
    private final Schemes schemes;

    SchemesResource(Schemes schemes) {
        this.schemes = schemes;
    }

    @POST
    @Path("schemes")
    @Operation(summary = "Create a scheme")
    public RestResponse<SchemeDetails> create(NewScheme scheme) {
        return RestResponse.status(RestResponse.Status.CREATED, SchemeDetails.of(schemes.create(scheme)));
    }
}
