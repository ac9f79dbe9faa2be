package org.tailrace.schemes.trail;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.audit.AuditEvent;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Audit trail")
class AuditTrailResource {
    private final AuditTrail audit;
    private final Messages messages;

    AuditTrailResource(AuditTrail audit, Messages messages) {
        this.audit = audit;
        this.messages = messages;
    }

    @GET
    @Path("audit-trail")
    @Operation(summary = "Who did what, newest first; of one subject, such as user:noy, if that is given")
    public Slice<TrailEntry> events(@BeanParam Cursor cursor, @RestQuery @Nullable String subject) {
        Slice<AuditEvent> events = subject == null ? audit.events(cursor) : cursor.sliceOf(audit.about(subject));
        return new Slice<>(
                events.items().stream()
                        .map(event -> TrailEntry.of(event, messages))
                        .toList(),
                events.next());
    }

    @GET
    @Path("audit-trail/check")
    @Operation(summary = "Whether the audit trail's hash chain holds")
    public TrailCheck check() {
        return TrailCheck.of(audit.firstBrokenLink());
    }

    @POST
    @Path("clock")
    @Operation(summary = "Confirm that the clock is right, though earlier records are dated later")
    public void acceptClock() {
        audit.acceptClock();
    }
}
