package org.tailrace.reports.exports;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Reports")
class JournalExportResource {
    private final JournalDownloads downloads;

    JournalExportResource(JournalDownloads downloads) {
        this.downloads = downloads;
    }

    @GET
    @Path("exports/journal")
    @Operation(summary = "The whole ledger as an hledger journal")
    public Response hledger() {
        return downloads.hledger();
    }

    @GET
    @Path("exports/journal/csv")
    @Operation(summary = "The whole ledger as CSV, a row for each journal line")
    public Response csv() {
        return downloads.csv();
    }
}
