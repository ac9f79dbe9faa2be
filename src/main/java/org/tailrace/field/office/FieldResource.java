package org.tailrace.field.office;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.field.phones.IssuedPhone;
import org.tailrace.field.phones.NewPhone;
import org.tailrace.field.phones.Phone;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.Acceptance;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.FieldRecords;
import org.tailrace.field.records.ReceiptGaps;
import org.tailrace.field.records.Resolutions;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Field app")
class FieldResource {
    private final Phones phones;
    private final ReceiptGaps gaps;
    private final FieldRecords records;
    private final Resolutions resolutions;

    FieldResource(Phones phones, ReceiptGaps gaps, FieldRecords records, Resolutions resolutions) {
        this.phones = phones;
        this.gaps = gaps;
        this.records = records;
        this.resolutions = resolutions;
    }

    @POST
    @Path("phones")
    @Operation(summary = "Set up a phone, and get its key, which cannot be had again")
    public RestResponse<IssuedPhone> setUp(NewPhone phone) {
        return Api.reply(new Recorded<>(phones.setUp(phone), false));
    }

    @GET
    @Path("phones")
    @Operation(summary = "List phones")
    public Slice<Phone> phones(@BeanParam Cursor cursor) {
        return cursor.sliceOf(phones.all());
    }

    @POST
    @Path("phones/{number}/revocation")
    @Operation(summary = "Revoke a phone")
    public RestResponse<Phone> revoke(@RestPath long number, Reason reason) {
        return Api.reply(phones.revoke(number, reason));
    }

    @GET
    @Path("phones/{number}/gaps")
    @Operation(summary = "List the provisional receipts that a phone has issued and never sent")
    public Slice<ReceiptGaps.ReceiptGap> gaps(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(gaps.of(phones.get(number)));
    }

    @GET
    @Path("phones/{number}/gap-explanations")
    @Operation(summary = "List a phone's gaps that have been explained")
    public Slice<ReceiptGaps.ExplainedGap> explained(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(gaps.explained(phones.get(number)));
    }

    @POST
    @Path("phones/{number}/gap-explanations")
    @Operation(summary = "Say why a gap in a phone's receipts will never be filled")
    public RestResponse<ReceiptGaps.ExplainedGap> explain(
            @RestPath long number, ReceiptGaps.GapExplanation explanation) {
        return Api.reply(gaps.explain(number, explanation));
    }

    @GET
    @Path("field-records")
    @Operation(summary = "List what phones have sent; with held=true, only what the office must settle")
    public Slice<FieldRecord> records(@RestQuery boolean held, @BeanParam Cursor cursor) {
        return records.list(held, cursor);
    }

    @GET
    @Path("field-records/{number}")
    @Operation(summary = "Show a record from a phone")
    public FieldRecord one(@RestPath long number) {
        return records.get(number);
    }

    @GET
    @Path("field-records/{number}/as-sent")
    @Operation(summary = "Show a record as its phone sent it")
    public Response asSent(@RestPath long number) {
        return Response.ok(records.asSent(number), "application/json").build();
    }

    @GET
    @Path("field-records/{number}/photos")
    @Operation(summary = "List a record's photos")
    public Slice<Attachment> photos(@RestPath long number, @BeanParam Cursor cursor) {
        return cursor.sliceOf(records.photos(number));
    }

    @GET
    @Path("field-records/{number}/photos/{photo}")
    @Operation(summary = "Get one of a record's photos")
    public Response photo(@RestPath long number, @RestPath long photo) {
        return records.photo(number, photo);
    }

    @POST
    @Path("field-records/{number}/acceptance")
    @Operation(summary = "Enter a held record, perhaps on another account or date")
    public RestResponse<FieldRecord> accept(@RestPath long number, Acceptance acceptance) {
        return Api.reply(resolutions.accept(number, acceptance));
    }

    @POST
    @Path("field-records/{number}/set-aside")
    @Operation(summary = "Set a held record aside; for cash, ask a second person to agree")
    public RestResponse<FieldRecord> setAside(@RestPath long number, Reason reason) {
        return Api.reply(resolutions.setAside(number, reason));
    }
}
