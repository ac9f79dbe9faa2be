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
    private final LoginRecords logins;

    MembersResource(Users users, LoginRecords logins) {
        this.users = users;
        this.logins = logins;
    }

    @GET
    @Path("people")
    @Operation(summary = "Who can work in the scheme, and their roles")
    public Slice<SchemeMember> members(@BeanParam Cursor cursor) {
        return cursor.sliceOf(users.members());
    }

    @GET
    @Path("logins")
    @Operation(summary = "Logins, refusals and changes of password of the scheme's people, newest first")
    public Slice<LoginRecord> logins(@BeanParam Cursor cursor) {
        return logins.ofScheme(cursor);
    }
}
