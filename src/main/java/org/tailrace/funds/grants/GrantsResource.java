package org.tailrace.funds.grants;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.funds.FundMovement;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class GrantsResource {
    private final Grants grants;

    GrantsResource(Grants grants) {
        this.grants = grants;
    }

    @POST
    @Path("grants")
    @Operation(summary = "Record a grant received")
    public RestResponse<FundMovement> receive(NewGrant grant) {
        return Api.reply(grants.receive(grant));
    }

    @GET
    @Path("grants")
    @Operation(summary = "List grants, newest first")
    public Slice<FundMovement> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(grants.all());
    }
}
