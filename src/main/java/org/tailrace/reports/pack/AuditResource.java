package org.tailrace.reports.pack;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Reports")
class AuditResource {
    private final AuditFindings findings;
    private final SignedPacks packs;

    AuditResource(AuditFindings findings, SignedPacks packs) {
        this.findings = findings;
        this.packs = packs;
    }

    @GET
    @Path("audit-findings")
    @Operation(summary = "List auditors' findings")
    public Slice<AuditFindings.AuditFinding> findings(@BeanParam Cursor cursor) {
        return cursor.sliceOf(findings.all());
    }

    @POST
    @Path("audit-findings")
    @Operation(summary = "Record a finding, as an auditor")
    public RestResponse<AuditFindings.AuditFinding> record(AuditFindings.NewFinding finding) {
        return Api.reply(findings.record(finding));
    }

    @GET
    @Path("audit-packs")
    @Operation(summary = "List the signed audit packs, newest first")
    public Slice<SignedPack> signed(@BeanParam Cursor cursor) {
        return cursor.sliceOf(packs.all());
    }

    @POST
    @Path("audit-packs")
    @Operation(summary = "Sign the audit pack of closed months, as an auditor")
    public RestResponse<SignedPack> sign(SignOff signOff) {
        return Api.reply(packs.sign(signOff));
    }

    @GET
    @Path("audit-packs/{number}/pdf")
    @Operation(summary = "A signed audit pack, as it was stored")
    public Response pdf(@RestPath long number) {
        return Downloads.pdf("signed-audit-pack-" + number, packs.pdf(number));
    }
}
