package org.tailrace.field.office;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.field.phones.Phone;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.Acceptance;
import org.tailrace.field.records.FieldRecord;
import org.tailrace.field.records.FieldRecords;
import org.tailrace.field.records.RecordState;
import org.tailrace.field.records.Resolutions;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

/** The office's view of the field: what is to be settled, the phones, and all that they have sent. */
@Page
@Path(Page.SCHEME)
class FieldPage {
    @CheckedTemplate(basePath = "field")
    record FieldHome(List<FieldRecord> held, List<Phone> phones, MonthFilter month, Listing listing)
            implements TemplateInstance {}

    /** @param asSent only for a record that is held: each value by its name */
    @CheckedTemplate(basePath = "field")
    record OneRecord(
            FieldRecord record,
            List<Attachment> photos,
            List<Choice> asSent,
            LocalDate date,
            boolean maySettle,
            boolean awaitsApproval)
            implements TemplateInstance {}

    private final FieldRecords records;
    private final Resolutions resolutions;
    private final Phones phones;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    FieldPage(
            FieldRecords records,
            Resolutions resolutions,
            Phones phones,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.records = records;
        this.resolutions = resolutions;
        this.phones = phones;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("field")
    public Response home() {
        MonthFilter month = MonthFilter.of(caller, pages.query("period"));
        List<Column<FieldRecord>> columns = List.of(
                Column.link(
                        "field.record.what",
                        FieldRecord::summary,
                        record -> pages.url("field", "records", record.number())),
                Column.text("field.record.kind", FieldRecord::kind),
                Column.text("field.record.made", FieldRecord::madeAt),
                Column.text("field.record.by", FieldRecord::person),
                Column.text("field.record.provisional", FieldRecord::provisional),
                Column.text("field.record.state", FieldRecord::state));
        return listings.respond(
                "field-records-" + month.chosen().name(),
                records.receivedIn(month.chosen()),
                columns,
                listing -> new FieldHome(records.held(), phones.all(), month, listing));
    }

    @GET
    @Path("field/records/{number}")
    public TemplateInstance one(@RestPath long number) {
        FieldRecord record = records.get(number);
        boolean isHeld = record.state() == RecordState.HELD;
        return new OneRecord(
                record,
                records.photos(number),
                isHeld ? values("", records.asSent(number).path("body")).toList() : List.of(),
                LocalDate.ofInstant(record.madeAt(), caller.timeZone()),
                isHeld && resolutions.maySettle(record),
                isHeld && resolutions.awaitsApproval(number));
    }

    @GET
    @Path("field/records/{number}/photos/{photo}")
    public Response photo(@RestPath long number, @RestPath long photo) {
        return records.photo(number, photo);
    }

    @POST
    @Path("field/records/{number}/acceptance")
    public Response accept(@RestPath long number) {
        return form.submit(
                () -> {
                    resolutions.accept(number, form.as(Acceptance.class));
                    return pages.done(pages.url("field"), "field.record.accepted");
                },
                () -> one(number));
    }

    @POST
    @Path("field/records/{number}/set-aside")
    public Response setAside(@RestPath long number) {
        return form.submit(
                () -> {
                    boolean isDone = resolutions
                                    .setAside(number, form.as(Reason.class))
                                    .result()
                                    .state()
                            == RecordState.SET_ASIDE;
                    return pages.done(pages.url("field"), isDone ? "field.record.wasSetAside" : "field.record.asked");
                },
                () -> one(number));
    }

    private static Stream<Choice> values(String name, JsonNode sent) {
        if (sent.isArray()) {
            return IntStream.range(0, sent.size())
                    .boxed()
                    .flatMap(place -> values(name + " " + (place + 1), sent.get(place)));
        } else if (sent.isObject()) {
            return sent.properties().stream().flatMap(field -> values(name + " " + field.getKey(), field.getValue()));
        }
        return sent.isNull() ? Stream.empty() : Stream.of(new Choice(sent.asText(), name.strip()));
    }
}
