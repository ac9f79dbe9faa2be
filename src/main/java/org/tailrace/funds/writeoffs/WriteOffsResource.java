package org.tailrace.funds.writeoffs;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.funds.FundForms;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class WriteOffsResource {
    private final WriteOffs writeOffs;
    private final Recoveries recoveries;

    WriteOffsResource(WriteOffs writeOffs, Recoveries recoveries) {
        this.writeOffs = writeOffs;
        this.recoveries = recoveries;
    }

    @POST
    @Path("write-offs")
    @Operation(summary = "Ask for approval to write off a customer's debt")
    public RestResponse<Approval> request(NewWriteOff writeOff) {
        return Api.reply(writeOffs.request(writeOff));
    }

    @GET
    @Path("write-offs")
    @Operation(summary = "List write-offs, newest first")
    public Slice<WriteOff> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(writeOffs.all());
    }

    @GET
    @Path("write-offs/{number}")
    @Operation(summary = "Show a write-off, and what has been recovered of it")
    public WriteOff one(@RestPath String number) {
        return writeOffs.get(FundForms.number(number));
    }

    @POST
    @Path("write-offs/{number}/recoveries")
    @Operation(summary = "Record that a written-off debt was paid after all")
    public RestResponse<Recoveries.Recovered> recover(@RestPath String number, NewRecovery recovery) {
        return Api.reply(recoveries.recover(FundForms.number(number), recovery));
    }

    @POST
    @Path("write-offs/{number}/restore")
    @Operation(summary = "Put a written-off debt back on its account")
    public RestResponse<WriteOff> restore(@RestPath String number, Reason reason) {
        return Api.reply(recoveries.restore(FundForms.number(number), reason));
    }
}
