package org.tailrace.plant.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Plant")
class PlantPaperResource {
    private final PlantPaper paper;

    PlantPaperResource(PlantPaper paper) {
        this.paper = paper;
    }

    @GET
    @Path("plant/pdf")
    @Operation(
            summary =
                    "Print the load check with the demand, the river and the plant; planned=true counts the planned loads")
    public Response pdf(@RestQuery @Nullable String planned) {
        return paper.pdf("true".equals(planned));
    }
}
