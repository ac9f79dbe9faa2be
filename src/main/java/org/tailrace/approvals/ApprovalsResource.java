package org.tailrace.approvals;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Approvals")
class ApprovalsResource {
    private final Approvals approvals;

    ApprovalsResource(Approvals approvals) {
        this.approvals = approvals;
    }

    @GET
    @Path("approvals")
    @Operation(summary = "Requests, newest first; only the waiting, approved, rejected or withdrawn if status is given")
    public Slice<Approval> list(@BeanParam Cursor cursor, @RestQuery @Nullable String status) {
        return approvals.list(status == null ? EnumSet.allOf(ApprovalStatus.class) : Set.of(status(status)), cursor);
    }

    @GET
    @Path("approvals/{number}")
    @Operation(summary = "One request")
    public Approval get(@RestPath long number) {
        return approvals.get(number);
    }

    @POST
    @Path("approvals/{number}/approve")
    @Operation(summary = "Approve another person's request, which carries it out")
    public Approval approve(@RestPath long number) {
        return approvals.approve(number);
    }

    @POST
    @Path("approvals/{number}/reject")
    @Operation(summary = "Reject a request, with a reason")
    public Approval reject(@RestPath long number, Reason reason) {
        return approvals.reject(number, reason);
    }

    @POST
    @Path("approvals/{number}/withdraw")
    @Operation(summary = "Withdraw your own request")
    public Approval withdraw(@RestPath long number) {
        return approvals.withdraw(number);
    }

    private static ApprovalStatus status(String name) {
        return Stream.of(ApprovalStatus.values())
                .filter(status -> status.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("platform.input.oneOf", "waiting, approved, rejected, withdrawn")
                        .at("status"));
    }
}
