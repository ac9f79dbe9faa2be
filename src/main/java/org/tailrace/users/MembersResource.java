package org.tailrace.users;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "People")
class MembersResource {
    private final Users users;

    MembersResource(Users users) {
        this.users = users;
    }

    @GET
    @Path("people")
    @Operation(summary = "Who can work in the scheme, and their roles")
    public Slice<SchemeMember> members(@BeanParam Cursor cursor) {
        return cursor.sliceOf(users.members());
    }
}
