package org.tailrace.reports;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.web.Api;
import org.tailrace.reports.model.ReportQuery;
import org.tailrace.reports.model.ReportView;
import org.tailrace.reports.model.ReportViews;

@Path(Api.SCHEME)
@Tag(name = "Reports")
class ReportsResource {
    private final Reports reports;
    private final ReportFiles files;
    private final ReportViews views;

    ReportsResource(Reports reports, ReportFiles files, ReportViews views) {
        this.reports = reports;
        this.files = files;
        this.views = views;
    }

    @GET
    @Path("reports/audit-pack")
    @Operation(summary = "The audit pack of a range of months, as PDF")
    public Response auditPack(@BeanParam ReportQuery query) {
        return files.pdf(ReportKind.AUDIT_PACK, query);
    }

    @GET
    @Path("reports/{report}/table")
    @Operation(summary = "A report as rows and cells, each figure with the path that it opens")
    public ReportView table(@RestPath String report, @BeanParam ReportQuery query) {
        return views.whole(reports.make(ReportKind.at(report), query));
    }

    @GET
    @Path("reports/{report}")
    @Operation(summary = "The same, for a report that has no reply of its own")
    public ReportView report(@RestPath String report, @BeanParam ReportQuery query) {
        return table(report, query);
    }

    @GET
    @Path("reports/{report}/pdf")
    @Operation(summary = "Print a report")
    public Response pdf(@RestPath String report, @BeanParam ReportQuery query) {
        return files.pdf(ReportKind.at(report), query);
    }

    @GET
    @Path("reports/{report}/xlsx")
    @Operation(summary = "A report as a workbook")
    public Response xlsx(@RestPath String report, @BeanParam ReportQuery query) {
        return files.xlsx(ReportKind.at(report), query);
    }
}
