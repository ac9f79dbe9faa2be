package org.tailrace.funds;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class MovementsResource {
    private final FundBook book;
    private final FundCorrections corrections;

    MovementsResource(FundBook book, FundCorrections corrections) {
        this.book = book;
        this.corrections = corrections;
    }

    @GET
    @Path("fund-movements")
    @Operation(summary = "List every movement of grants, loans, the reserve, write-offs and assets, newest first")
    public Slice<FundMovement> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(book.of(FundEvent.values()));
    }

    @GET
    @Path("fund-movements/{number}")
    @Operation(summary = "Show one movement of the funds")
    public FundMovement one(@RestPath String number) {
        return book.get(FundForms.number(number));
    }

    @POST
    @Path("fund-movements/{number}/undo")
    @Operation(summary = "Ask for approval to undo a movement that was entered by mistake")
    public RestResponse<Approval> undo(@RestPath String number, Reason reason) {
        return Api.reply(corrections.undo(FundForms.number(number), reason));
    }
}
