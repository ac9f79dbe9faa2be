package org.tailrace.ledger;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Books")
class TrialBalanceResource {
    private final Balances balances;

    TrialBalanceResource(Balances balances) {
        this.balances = balances;
    }

    @GET
    @Path("reports/trial-balance")
    @Operation(summary = "Every account's balance, at the end of a day if asOf is given")
    public TrialBalance trialBalance(@RestQuery @Nullable String asOf) {
        return balances.trialBalance(asOf == null ? null : Inputs.date(asOf));
    }
}
