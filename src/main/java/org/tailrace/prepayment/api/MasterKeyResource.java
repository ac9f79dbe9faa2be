package org.tailrace.prepayment.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.web.Api;
import org.tailrace.prepayment.keys.MasterKeys;

@Path(Api.ROOT + "/master-key")
@Tag(name = "Prepayment")
class MasterKeyResource {
    private final MasterKeys keys;

    MasterKeyResource(MasterKeys keys) {
        this.keys = keys;
    }

    @GET
    @Operation(summary = "Say where the master key is kept, and give its fingerprint")
    public MasterKeys.KeyFile describe() {
        return keys.describe();
    }

    @POST
    @Path("rotate")
    @Operation(summary = "Make a new master key, and move every scheme's keys under it")
    public MasterKeys.Rotation rotate() {
        return keys.rotate();
    }
}
