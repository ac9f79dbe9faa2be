package org.tailrace.reports.overview;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT)
@Tag(name = "Reports")
class OverviewResource {
    private final HealthFigures health;

    OverviewResource(HealthFigures health) {
        this.health = health;
    }

    @GET
    @Path("overview")
    @Operation(summary = "Compare the schemes whose books the caller may read")
    public Slice<SchemeHealth> overview(@BeanParam Cursor cursor) {
        return cursor.sliceOf(health.ofAll());
    }
}
