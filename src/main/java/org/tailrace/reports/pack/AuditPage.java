package org.tailrace.reports.pack;

import static org.tailrace.platform.access.Role.AUDITOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.calendar.Period;
import org.tailrace.closing.CloseRegister;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.web.Downloads;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportQuery;

@Page
@Path(Page.SCHEME)
class AuditPage {
    @CheckedTemplate(basePath = "reports")
    record Audit(
            MonthRange range,
            List<Period> months,
            boolean closed,
            boolean auditor,
            List<AuditFindings.AuditFinding> findings,
            List<SignedPack> signed,
            List<AuditFindings.FindingWeight> weights,
            List<SignOff.AuditOpinion> opinions,
            String findingUrl,
            String signUrl)
            implements TemplateInstance {}

    private final AuditFindings findings;
    private final SignedPacks packs;
    private final MonthRanges ranges;
    private final CloseRegister closes;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    AuditPage(
            AuditFindings findings,
            SignedPacks packs,
            MonthRanges ranges,
            CloseRegister closes,
            Caller caller,
            Pages pages,
            Form form) {
        this.findings = findings;
        this.packs = packs;
        this.ranges = ranges;
        this.closes = closes;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("audit")
    public Response show(@BeanParam ReportQuery query) {
        return form.submit(() -> Pages.html(200, page(query)), () -> page(ReportQuery.usual()));
    }

    @POST
    @Path("audit/findings")
    public Response record(@BeanParam ReportQuery query) {
        return form.submit(
                () -> {
                    findings.record(form.as(AuditFindings.NewFinding.class));
                    return pages.done(pages.url("audit") + "?" + range(query).query(), "reports.audit.findingSaved");
                },
                () -> page(query));
    }

    @POST
    @Path("audit/packs")
    public Response sign(@BeanParam ReportQuery query) {
        return form.submit(
                () -> {
                    MonthRange range =
                            packs.sign(form.as(SignOff.class)).result().range();
                    return pages.done(
                            pages.url("audit") + "?" + range.query(), "reports.audit.signedNow", range.words());
                },
                () -> page(query));
    }

    @GET
    @Path("audit/packs/{number}/pdf")
    public Response pdf(@RestPath long number) {
        return Downloads.pdf("signed-audit-pack-" + number, packs.pdf(number));
    }

    private MonthRange range(ReportQuery query) {
        return ranges.of(query, MonthRanges.Usual.LAST_CLOSED_QUARTER);
    }

    private TemplateInstance page(ReportQuery query) {
        MonthRange range = range(query);
        return new Audit(
                range,
                MonthRanges.offered(caller),
                closes.of(range.to()).isPresent(),
                caller.has(AUDITOR),
                findings.about(range),
                packs.all(),
                List.of(AuditFindings.FindingWeight.values()),
                List.of(SignOff.AuditOpinion.values()),
                pages.url("audit", "findings") + "?" + range.query(),
                pages.url("audit", "packs") + "?" + range.query());
    }
}
