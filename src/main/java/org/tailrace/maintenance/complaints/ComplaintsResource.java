package org.tailrace.maintenance.complaints;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.metering.fitting.NewAccuracyCheck;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Complaints")
class ComplaintsResource {
    private final Complaints complaints;
    private final BillCorrections corrections;

    ComplaintsResource(Complaints complaints, BillCorrections corrections) {
        this.complaints = complaints;
        this.corrections = corrections;
    }

    @POST
    @Path("complaints")
    @Operation(summary = "Record a complaint")
    public RestResponse<Complaint> record(NewComplaint complaint) {
        return Api.reply(complaints.record(complaint));
    }

    @GET
    @Path("complaints")
    @Operation(summary = "List complaints, newest first")
    public Slice<Complaint> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(complaints.all());
    }

    @GET
    @Path("complaints/{number}")
    @Operation(summary = "Show a complaint")
    public Complaint one(@RestPath String number) {
        return complaints.get(Inputs.wholeNumber(number));
    }

    @POST
    @Path("complaints/{number}/work-order")
    @Operation(summary = "Open a work order for a complaint")
    public RestResponse<WorkOrder> order(@RestPath String number) {
        return Api.reply(complaints.openWorkOrder(Inputs.wholeNumber(number)));
    }

    @POST
    @Path("complaints/{number}/meter-test")
    @Operation(summary = "Record a test of the complainant's meter")
    public RestResponse<Complaint> test(@RestPath String number, NewAccuracyCheck test) {
        return Api.reply(complaints.test(Inputs.wholeNumber(number), test));
    }

    @GET
    @Path("complaints/{number}/correction")
    @Operation(summary = "Work out the correction of the bills for a meter outside 2%")
    public BillCorrection propose(@RestPath String number, @RestQuery @Nullable String months) {
        return corrections.propose(Inputs.wholeNumber(number), BillCorrections.months(months));
    }

    @POST
    @Path("complaints/{number}/correction")
    @Operation(summary = "Charge the correction, or ask for it as a credit note")
    public RestResponse<BillCorrections.AppliedCorrection> apply(
            @RestPath String number, BillCorrections.NewCorrection wanted) {
        return Api.reply(corrections.apply(Inputs.wholeNumber(number), wanted));
    }

    @POST
    @Path("complaints/{number}/closing")
    @Operation(summary = "Close a complaint, and say what was done")
    public RestResponse<Complaint> close(@RestPath String number, Complaints.ComplaintOutcome outcome) {
        return Api.reply(complaints.close(Inputs.wholeNumber(number), outcome));
    }
}
