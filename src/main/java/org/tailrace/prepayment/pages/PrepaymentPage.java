package org.tailrace.prepayment.pages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.prepayment.QuietMeter;
import org.tailrace.prepayment.meters.DeviceSheets;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;

@Page
@Path(Page.SCHEME)
class PrepaymentPage {
    @CheckedTemplate(basePath = "prepayment")
    record PrepaidList(Listing listing, @Nullable Text keyTrouble) implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record QuietList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record DeviceSheet() implements TemplateInstance {}

    private final PrepaidMeters prepaid;
    private final PrepaidReports reports;
    private final DeviceSheets sheets;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    PrepaymentPage(
            PrepaidMeters prepaid,
            PrepaidReports reports,
            DeviceSheets sheets,
            Listings listings,
            Caller caller,
            Pages pages,
            Form form) {
        this.prepaid = prepaid;
        this.reports = reports;
        this.sheets = sheets;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    /** Reads the form's file. */
    static <T> T withFile(Form form, Function<InputStream, T> reader) {
        Upload upload = form.upload("file")
                .orElseThrow(() -> Refusal.invalid("imports.file.none").at("file"));
        try (InputStream content = Files.newInputStream(upload.file())) {
            return reader.apply(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @GET
    @Path("prepayment")
    public Response list() {
        List<Column<PrepaidMeter>> columns = List.of(
                Column.link(
                        "prepayment.meter",
                        PrepaidMeter::meter,
                        meter -> pages.url("meters", meter.meter(), "prepayment")),
                Column.text("prepayment.account", PrepaidMeter::account),
                Column.text("prepayment.customer", PrepaidMeter::name),
                Column.text("prepayment.protocol", PrepaidMeter::protocol),
                Column.text("prepayment.state", PrepaymentPage::state));
        return listings.respond(
                "prepaid-meters",
                prepaid.all(),
                columns,
                listing -> new PrepaidList(listing, prepaid.keyTrouble().orElse(null)));
    }

    @GET
    @Path("prepayment/quiet")
    public Response quiet() {
        List<Column<QuietMeter>> columns = List.of(
                Column.link(
                        "prepayment.meter",
                        QuietMeter::meter,
                        meter -> pages.url("meters", meter.meter(), "prepayment")),
                Column.link("prepayment.customer", QuietMeter::name, meter -> pages.url("customers", meter.account())),
                Column.text("prepayment.quiet.route", QuietMeter::route),
                Column.text("prepayment.quiet.sign", QuietMeter::sign),
                Column.text("prepayment.quiet.last", QuietMeter::lastPurchase),
                Column.figure("prepayment.quiet.usual", QuietMeter::usualKwh),
                Column.figure("prepayment.quiet.recent", QuietMeter::recentKwh));
        return listings.respond("quiet-meters", reports.quietMeters(), columns, QuietList::new);
    }

    @GET
    @Path("prepayment/device-sheet")
    public TemplateInstance sheet() {
        caller.requireWrite(TECHNICIAN);
        return new DeviceSheet();
    }

    @POST
    @Path("prepayment/device-sheet")
    public Response take() {
        return form.submit(
                () -> {
                    DeviceSheets.SheetResult result = withFile(form, file -> sheets.take(file, Map.of()));
                    return result.modelsToProve().isEmpty()
                            ? pages.done(
                                    pages.url("prepayment"),
                                    "prepayment.sheet.done",
                                    result.imported(),
                                    result.unchanged())
                            : pages.done(
                                    pages.url("prepayment", "settings"), "prepayment.sheet.prove", result.imported());
                },
                this::sheet);
    }

    private static Text state(PrepaidMeter meter) {
        if (!meter.prepaid()) {
            return Text.of("prepayment.state.billed");
        } else if (!meter.warnings().isEmpty()) {
            return Text.of("prepayment.state.look");
        }
        return Text.of(meter.account() == null ? "prepayment.state.unfitted" : "prepayment.state.inUse");
    }
}
