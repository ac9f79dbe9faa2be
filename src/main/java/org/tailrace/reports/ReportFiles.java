package org.tailrace.reports;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.listing.Exports;
import org.tailrace.platform.web.Downloads;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportPdf;
import org.tailrace.reports.model.ReportQuery;
import org.tailrace.reports.model.ReportSheet;
import org.tailrace.reports.model.ReportXlsx;
import org.tailrace.reports.notice.VillageNotice;

/** Reports as files, for pages and the API alike. */
@Singleton
class ReportFiles {
    private final Reports reports;
    private final VillageNotice notice;
    private final MonthRanges ranges;
    private final ReportPdf pdf;
    private final ReportXlsx xlsx;

    ReportFiles(Reports reports, VillageNotice notice, MonthRanges ranges, ReportPdf pdf, ReportXlsx xlsx) {
        this.reports = reports;
        this.notice = notice;
        this.ranges = ranges;
        this.pdf = pdf;
        this.xlsx = xlsx;
    }

    Response pdf(ReportKind kind, ReportQuery query) {
        if (kind == ReportKind.NOTICE) {
            MonthRange range = ranges.of(query, kind.usual());
            return Downloads.pdf("notice-" + range.slug(), notice.print(range));
        }
        ReportSheet sheet = reports.make(kind, query);
        return Downloads.pdf(sheet.fileName(), pdf.print(sheet));
    }

    Response xlsx(ReportKind kind, ReportQuery query) {
        ReportSheet sheet = reports.make(kind, query);
        return Downloads.attachment(sheet.fileName() + ".xlsx", Exports.XLSX, xlsx.write(sheet));
    }
}
