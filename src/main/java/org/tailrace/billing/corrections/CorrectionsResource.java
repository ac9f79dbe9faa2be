package org.tailrace.billing.corrections;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.billing.Bill;
import org.tailrace.billing.Bills;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Bills")
class CorrectionsResource {
    private final Cancellations cancellations;
    private final CreditNotes creditNotes;
    private final Bills bills;

    CorrectionsResource(Cancellations cancellations, CreditNotes creditNotes, Bills bills) {
        this.cancellations = cancellations;
        this.creditNotes = creditNotes;
        this.bills = bills;
    }

    @POST
    @Path("bills/{number}/cancel")
    @Operation(summary = "Cancel a bill, so that its period can be billed again")
    public RestResponse<Bill> cancel(@RestPath long number, Cancellation cancellation) {
        return Api.reply(cancellations.cancel(number, cancellation));
    }

    @POST
    @Path("bills/{number}/reinstate")
    @Operation(summary = "Undo a bill's cancellation")
    public RestResponse<Bill> reinstate(@RestPath long number, Reason reason) {
        return Api.reply(cancellations.reinstate(number, reason));
    }

    @GET
    @Path("bills/{number}/changes")
    @Operation(summary = "Who cancelled or reinstated a bill, when and why")
    public Slice<BillChange> changes(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(cancellations.changes(bills.get(number)));
    }

    @POST
    @Path("credit-notes")
    @Operation(summary = "Ask for a credit note; it is issued when approved")
    public RestResponse<Approval> credit(NewCreditNote note) {
        return Api.reply(creditNotes.request(note));
    }

    @GET
    @Path("credit-notes")
    @Operation(summary = "Credit notes, newest first")
    public Slice<CreditNote> creditNotes(@BeanParam Cursor cursor) {
        return cursor.sliceOf(creditNotes.all());
    }

    @POST
    @Path("credit-notes/{number}/reverse")
    @Operation(summary = "Reverse a credit note")
    public RestResponse<CreditNote> reverse(@RestPath long number, Reason reason) {
        return Api.reply(creditNotes.reverse(number, reason));
    }
}
