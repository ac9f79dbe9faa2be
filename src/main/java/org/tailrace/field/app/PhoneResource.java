package org.tailrace.field.app;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.vertx.http.Compressed;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.field.phones.CallingPhone;
import org.tailrace.field.phones.PhoneKeys;
import org.tailrace.field.records.Sync;
import org.tailrace.field.records.SyncBatch;
import org.tailrace.field.records.SyncReply;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.OpenToAnyone;

/** The phone's own two routes. They take a phone's key and no other, and it opens no other route. */
@Path(PhoneResource.PATH)
@Tag(name = "Field app")
@OpenToAnyone
class PhoneResource {
    static final String PATH = Api.ROOT + "/phone";

    private final PhoneKeys keys;
    private final Packs packs;
    private final Sync sync;

    PhoneResource(PhoneKeys keys, Packs packs, Sync sync) {
        this.keys = keys;
        this.packs = packs;
        this.sync = sync;
    }

    @GET
    @Path("pack")
    @Compressed
    @Operation(summary = "With a phone's key: load its routes, today's checklists and the app's words")
    public Pack pack(RoutingContext request) {
        return packs.of(admit(request));
    }

    @POST
    @Path("records")
    @Operation(summary = "With a phone's key: send records, each of which is stored and answered on its own")
    public SyncReply send(RoutingContext request, SyncBatch batch) {
        return sync.receive(admit(request), batch);
    }

    private CallingPhone admit(RoutingContext request) {
        String header = requireNonNullElse(request.request().getHeader("Authorization"), "");
        return keys.admit(header.replaceFirst("(?i)^Bearer +", "").strip());
    }
}
