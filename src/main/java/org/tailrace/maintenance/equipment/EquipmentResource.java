package org.tailrace.maintenance.equipment;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Equipment")
class EquipmentResource {
    private final Equipment equipment;
    private final EquipmentPapers papers;
    private final Caller caller;

    EquipmentResource(Equipment equipment, EquipmentPapers papers, Caller caller) {
        this.equipment = equipment;
        this.papers = papers;
        this.caller = caller;
    }

    @GET
    @Path("equipment")
    @Operation(summary = "List the register, with the items of the plant, the network, the meters and the fixed assets")
    public Slice<Item> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(equipment.all());
    }

    @POST
    @Path("equipment")
    @Operation(summary = "Add an item that no other feature keeps")
    public RestResponse<Item> add(ItemDetails details) {
        return Api.reply(equipment.add(details));
    }

    @GET
    @Path("equipment/labels")
    @Operation(summary = "Print QR labels: of one tag, of a kind, or of all but the meters")
    public Response labels(
            @RestQuery @Nullable String tag,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String address,
            @Context UriInfo here) {
        return Downloads.pdf(
                "labels",
                papers.labels(
                        tag, kind, requireNonNullElse(address, here.getBaseUri().toString())));
    }

    @GET
    @Path("equipment/{tag}")
    @Operation(summary = "Show an item")
    public Item one(@RestPath String tag) {
        return equipment.get(tag);
    }

    @PUT
    @Path("equipment/{tag}")
    @Operation(summary = "Change what the register notes about an item")
    public Item change(@RestPath String tag, ItemDetails details) {
        return equipment.change(tag, details);
    }

    @GET
    @Path("equipment/{tag}/documents")
    @Operation(summary = "List an item's documents")
    public Slice<Attachment> documents(@RestPath String tag, @BeanParam Cursor cursor) {
        return cursor.sliceOf(papers.documents(equipment.get(tag).tag()));
    }

    @POST
    @Path("equipment/{tag}/documents")
    @Operation(summary = "Attach a JPEG, PNG, WebP or PDF of at most 10 MB, sent as the body")
    @Consumes(MediaType.WILDCARD)
    public RestResponse<Attachment> attach(@RestPath String tag, @Context ServerRequestContext request) {
        caller.requireWrite(TECHNICIAN, ACCOUNTANT);
        return Api.reply(papers.attach(tag, Attachments.received(request.getInputStream())));
    }

    @GET
    @Path("equipment/{tag}/documents/{number}")
    @Operation(summary = "Get one of an item's documents")
    public Response document(@RestPath String tag, @RestPath long number) {
        return papers.document(tag, number);
    }
}
