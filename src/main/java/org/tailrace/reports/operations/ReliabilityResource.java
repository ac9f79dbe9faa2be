package org.tailrace.reports.operations;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.maintenance.outages.ReliabilityFigures;
import org.tailrace.platform.web.Api;
import org.tailrace.reports.model.ReportQuery;

@Path(Api.SCHEME)
@Tag(name = "Reports")
class ReliabilityResource {
    private final ReliabilityTables tables;

    ReliabilityResource(ReliabilityTables tables) {
        this.tables = tables;
    }

    @GET
    @Path("reports/reliability")
    @Operation(summary = "SAIDI, SAIFI, CAIDI, availability and time between failures, by month and cause")
    public ReliabilityReply.Whole reliability(@BeanParam ReportQuery query) {
        List<ReliabilityFigures.ReliableMonth> months = tables.months(query);
        return new ReliabilityReply.Whole(
                ReliabilityReply.of(null, ReliabilityFigures.ReliableMonth.total(months)),
                months.stream()
                        .map(month -> ReliabilityReply.of(month.period(), month.figures()))
                        .toList());
    }
}
