package org.tailrace.network.editing;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.Conductor;
import org.tailrace.network.LineSpan;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.Part;
import org.tailrace.network.PartKind;
import org.tailrace.network.Pole;
import org.tailrace.network.PowerSource;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Transformer;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Network")
class PartsResource {
    private final NetworkEdits edits;
    private final GeoJsonImport geoJson;

    PartsResource(NetworkEdits edits, GeoJsonImport geoJson) {
        this.edits = edits;
        this.geoJson = geoJson;
    }

    @PUT
    @Path("network/source")
    @Operation(summary = "Begin a network, or change its source")
    public PowerSource source(PowerSource source) {
        return edits.putSource(source);
    }

    @PUT
    @Path("network/poles")
    @Operation(summary = "Add a pole, or change the one of that name")
    public Part pole(Pole pole) {
        return edits.put(pole);
    }

    @PUT
    @Path("network/spans")
    @Operation(summary = "Add a span, or change the one of that name")
    public Part span(LineSpan span) {
        return edits.put(span);
    }

    @PUT
    @Path("network/transformers")
    @Operation(summary = "Add a transformer, or change the one of that name")
    public Part transformer(Transformer transformer) {
        return edits.put(transformer);
    }

    @PUT
    @Path("network/switches")
    @Operation(summary = "Add a switch or fuse, or change, open or close the one of that name")
    public Part lineSwitch(LineSwitch lineSwitch) {
        return edits.put(lineSwitch);
    }

    @PUT
    @Path("network/drops")
    @Operation(summary = "Give a customer a service drop other than the usual one")
    public Part drop(ServiceDrop drop) {
        return edits.put(drop);
    }

    @PUT
    @Path("network/conductors")
    @Operation(summary = "Add a conductor to the scheme's catalogue, or change the one of that name")
    public Part conductor(Conductor conductor) {
        return edits.put(conductor);
    }

    @GET
    @Path("network/conductors")
    @Operation(summary = "List the conductors, each with the source of its figures")
    public Slice<Part> conductors(@BeanParam Cursor cursor) {
        return cursor.sliceOf(edits.all(PartKind.CONDUCTOR));
    }

    @DELETE
    @Path("network/parts")
    @Operation(summary = "Remove a pole, span, transformer, switch, drop or conductor")
    public void remove(@RestQuery @Nullable String kind, @RestQuery @Nullable String name) {
        edits.remove(PartKind.named(requireNonNullElse(kind, "")), Inputs.text(requireNonNullElse(name, "")));
    }

    // The body is taken raw. As a parameter it would go to whichever reader its content type names.
    @POST
    @Path("network/geojson")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Add or change poles and spans from a GeoJSON file, whole or not at all")
    public GeoJsonImport.Taken geoJson(
            @RestQuery @Nullable String source,
            @RestQuery @Nullable String volts,
            @Context ServerRequestContext request) {
        return geoJson.run(request.getInputStream(), source, volts);
    }
}
