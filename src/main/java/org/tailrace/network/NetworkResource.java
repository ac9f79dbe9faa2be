package org.tailrace.network;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class NetworkResource {
    private final Networks networks;

    NetworkResource(Networks networks) {
        this.networks = networks;
    }

    @PUT
    @Path("network")
    @Operation(summary = "Replace the network; a loop, an island or an unknown conductor is refused with its place")
    public NetworkDocument put(NetworkDocument network) {
        return networks.put(network).document();
    }

    @GET
    @Path("network")
    @Operation(summary = "Show the network, as it can be put again")
    public NetworkDocument get() {
        return networks.get().document();
    }

    @GET
    @Path("network/parts")
    @Operation(summary = "List poles, spans, transformers and switches, each with the node that it feeds")
    public Slice<NetworkPart> parts(@BeanParam Cursor cursor) {
        return cursor.sliceOf(networks.parts());
    }
}
