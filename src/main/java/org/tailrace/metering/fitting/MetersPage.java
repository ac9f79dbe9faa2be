package org.tailrace.metering.fitting;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

/** The list of meters, and the forms for a meter's test and for its details. */
@Page
@Path(Page.SCHEME)
class MetersPage {
    @CheckedTemplate(basePath = "metering")
    record MeterList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "metering")
    record AccuracyForm(String serial, LocalDate today) implements TemplateInstance {}

    @CheckedTemplate(basePath = "metering")
    record StayForm(MeterStay stay, List<Choice> yesOrNo) implements TemplateInstance {}

    private final MeterFiles files;
    private final AccuracyChecks tests;
    private final StayCorrections corrections;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    MetersPage(
            MeterFiles files,
            AccuracyChecks tests,
            StayCorrections corrections,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.files = files;
        this.tests = tests;
        this.corrections = corrections;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("meters")
    public Response list() {
        List<Column<MeterStay>> columns = List.of(
                Column.link("metering.meter", MeterStay::serial, stay -> pages.url("meters", stay.serial())),
                Column.link("metering.account", MeterStay::account, stay -> pages.url("customers", stay.account())),
                Column.text("metering.customer", MeterStay::name),
                Column.figure("metering.digits", MeterStay::digits),
                Column.figure("metering.multiplier", MeterStay::multiplier),
                Column.text("metering.fittedOn", MeterStay::fittedOn),
                Column.text("metering.removedOn", MeterStay::removedOn));
        return listings.respond("meters", files.all(), columns, MeterList::new);
    }

    @GET
    @Path("meters/{serial}/test")
    public TemplateInstance testForm(@RestPath String serial) {
        caller.requireWrite(CLERK, TECHNICIAN);
        return new AccuracyForm(files.of(serial).serial(), caller.today());
    }

    @POST
    @Path("meters/{serial}/test")
    public Response test(@RestPath String serial) {
        return form.submit(
                () -> {
                    AccuracyCheck test = tests.record(serial, form.as(NewAccuracyCheck.class))
                            .result();
                    return pages.done(
                            pages.url("meters", serial), "metering.test.saved", test.errorPercent(), test.verdict());
                },
                () -> testForm(serial));
    }

    @GET
    @Path("meters/{serial}/details")
    public TemplateInstance detailsForm(@RestPath String serial) {
        caller.requireWrite(CLERK, TECHNICIAN);
        MeterFile meter = files.of(serial);
        return new StayForm(
                meter.stays().stream()
                        .filter(stay -> pages.query("stay").equals(String.valueOf(stay.stay())))
                        .findFirst()
                        .orElse(meter.latest()),
                List.of(new Choice("true", messages.show(true)), new Choice("false", messages.show(false))));
    }

    @POST
    @Path("meters/{serial}/details")
    public Response correct(@RestPath String serial) {
        return form.submit(
                () -> {
                    MeterStay stay = corrections
                            .correct(serial, form.as(StayCorrection.class))
                            .result();
                    return pages.done(pages.url("meters", stay.serial()), "metering.details.saved");
                },
                () -> detailsForm(serial));
    }
}
