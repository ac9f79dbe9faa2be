package org.tailrace.reports.exports;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.pages.Page;

@Page
@Path(Page.SCHEME)
class JournalExportPage {
    private final JournalDownloads downloads;

    JournalExportPage(JournalDownloads downloads) {
        this.downloads = downloads;
    }

    @GET
    @Path("exports/journal")
    public Response hledger() {
        return downloads.hledger();
    }

    @GET
    @Path("exports/journal/csv")
    public Response csv() {
        return downloads.csv();
    }
}
