package org.tailrace.tariffs;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Tariffs")
class TariffsResource {
    private final Tariffs tariffs;

    TariffsResource(Tariffs tariffs) {
        this.tariffs = tariffs;
    }

    @POST
    @Path("tariffs")
    @Operation(summary = "Propose a tariff version; it is in force at once when fourEyes is false")
    public RestResponse<Approval> propose(NewTariff tariff) {
        return Api.reply(tariffs.propose(tariff));
    }
}
