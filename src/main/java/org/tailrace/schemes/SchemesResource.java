package org.tailrace.schemes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT)
@Tag(name = "Schemes")
class SchemesResource {
    private final Schemes schemes;

    SchemesResource(Schemes schemes) {
        this.schemes = schemes;
    }

    @GET
    @Path("schemes")
    @Operation(summary = "The schemes that the key can reach")
    public Slice<SchemeDetails> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(schemes.visible().stream().map(SchemeDetails::of).toList());
    }

    @POST
    @Path("schemes")
    @Operation(summary = "Create a scheme")
    public RestResponse<SchemeDetails> create(NewScheme scheme) {
        return Api.reply(schemes.register(scheme));
    }
}
