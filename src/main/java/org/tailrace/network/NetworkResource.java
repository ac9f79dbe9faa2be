package org.tailrace.network;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class NetworkResource {
    /** The warnings name the customers who do not fit the network. */
    public record StoredNetwork(int nodes, List<String> warnings) {}

    private final Networks networks;
    private final Messages messages;

    NetworkResource(Networks networks, Messages messages) {
        this.messages = messages;
        this.networks = networks;
    }

    @PUT
    @Path("network")
    @Operation(summary = "Replace the network; a loop, an island or an unknown conductor is refused with its place")
    public StoredNetwork put(NetworkDocument network) {
        int nodes = networks.put(network).feeder().size();
        return new StoredNetwork(
                nodes, networks.misfits().stream().map(messages::get).toList());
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
