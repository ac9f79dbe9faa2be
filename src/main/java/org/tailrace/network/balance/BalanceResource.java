package org.tailrace.network.balance;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class BalanceResource {
    private final EnergyBalances balances;
    private final CheckMeters checkMeters;

    BalanceResource(EnergyBalances balances, CheckMeters checkMeters) {
        this.balances = balances;
        this.checkMeters = checkMeters;
    }

    @POST
    @Path("network/check-readings")
    @Operation(summary = "Record a check meter's reading at the end of a month")
    public RestResponse<CheckReading> record(NewCheckReading reading) {
        return Api.reply(checkMeters.record(reading));
    }

    @GET
    @Path("network/balance")
    @Operation(summary = "A month's energy balance by transformer, with the most that is unexplained first")
    public EnergyBalance balance(@RestQuery @Nullable String period) {
        return balances.of(requireNonNullElse(period, ""));
    }
}
