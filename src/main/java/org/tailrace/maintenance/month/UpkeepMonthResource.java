package org.tailrace.maintenance.month;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Maintenance")
class UpkeepMonthResource {
    private final UpkeepMonths months;
    private final Caller caller;

    UpkeepMonthResource(UpkeepMonths months, Caller caller) {
        this.months = months;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/months/{period}")
    @Operation(summary = "Sum up a month's rounds done and missed, work orders, hours and parts")
    public UpkeepMonth month(@RestPath String period) {
        return months.of(caller.scheme().period(period));
    }
}
