package org.tailrace.collections.desk;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.calendar.Period;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.ReceiptPdf;
import org.tailrace.collections.ReceiptRecord;
import org.tailrace.collections.ReceiptReversals;
import org.tailrace.collections.Receipts;
import org.tailrace.collections.Takings;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Inputs;

@Page
@Path(Page.SCHEME)
class ReceiptsPage {
    /** A receipt, with what a template cannot work out. */
    public record Shown(ReceiptRecord kept) {
        public Receipt receipt() {
            return kept.printed();
        }

        public String number() {
            return String.valueOf(receipt().receipt());
        }

        public String beforeLabel() {
            return ReceiptPdf.beforeLabel(receipt().balanceBefore());
        }

        public String afterLabel() {
            return ReceiptPdf.afterLabel(receipt().balanceAfter());
        }
    }

    @CheckedTemplate(basePath = "collections")
    record ReceiptList(
            Listing listing,
            Takings takings,
            List<Period> periods,
            Period period,
            @Nullable LocalDate day,
            LocalDate today)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record OneReceipt(Shown shown, @Nullable Approval waiting) implements TemplateInstance {}

    private final Receipts receipts;
    private final ReceiptReversals reversals;
    private final ReceiptPdf pdf;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    ReceiptsPage(
            Receipts receipts,
            ReceiptReversals reversals,
            ReceiptPdf pdf,
            Listings listings,
            Caller caller,
            Pages pages,
            Form form) {
        this.receipts = receipts;
        this.reversals = reversals;
        this.pdf = pdf;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("receipts")
    public Response list() {
        LocalDate day = pages.query("day").isEmpty() ? null : Inputs.date(pages.query("day"));
        Period period = day != null || pages.query("period").isEmpty()
                ? caller.calendar().periodOf(requireNonNullElse(day, caller.today()))
                : caller.scheme().period(pages.query("period"));
        List<ReceiptRecord> found =
                day == null ? receipts.between(period.first(), period.last()) : receipts.between(day, day);
        List<Period> periods = caller.calendar().between(caller.scheme().booksStart(), caller.thisPeriod()).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        Takings takings = Takings.of(found, caller.rounding());
        return listings.respond(
                "receipts-" + (day == null ? period : day),
                found,
                columns(),
                listing -> new ReceiptList(listing, takings, periods, period, day, caller.today()));
    }

    @GET
    @Path("receipts/{number}")
    public TemplateInstance show(@RestPath long number) {
        return new OneReceipt(
                new Shown(receipts.get(number)), reversals.waitingFor(number).orElse(null));
    }

    @GET
    @Path("receipts/{number}/pdf")
    public Response print(@RestPath long number, @RestQuery @Nullable String paper) {
        return pdf.download(receipts.get(number), paper);
    }

    @POST
    @Path("receipts/{number}")
    public Response correct(@RestPath long number) {
        return form.submit(
                () -> {
                    Reason reason = form.as(Reason.class);
                    Recorded<Approval> asked = form.text("restore").isEmpty()
                            ? reversals.reverse(number, reason)
                            : reversals.restore(number, reason);
                    return pages.done(
                            pages.url("receipts", number), asked.result().outcome());
                },
                () -> show(number));
    }

    private List<Column<ReceiptRecord>> columns() {
        return List.of(
                Column.link(
                        "collections.receipt",
                        row -> row.printed().receipt(),
                        row -> pages.url("receipts", row.printed().receipt())),
                Column.text("platform.date", row -> row.printed().date()),
                Column.text("collections.account", row -> row.printed().account()),
                Column.link(
                        "collections.name",
                        row -> row.printed().name(),
                        row -> pages.url("receipts", row.printed().receipt())),
                Column.text("collections.method", row -> row.printed().method()),
                Column.text("collections.reference", row -> row.printed().reference()),
                Column.text("collections.takenBy", row -> row.printed().takenBy()),
                Column.figure(
                        "platform.amount",
                        row -> row.reversed() ? null : row.printed().amount()),
                Column.figure(
                        "collections.reversed",
                        row -> row.reversed() ? row.printed().amount() : null));
    }
}
