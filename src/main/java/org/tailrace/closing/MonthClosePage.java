package org.tailrace.closing;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.Ledger;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class MonthClosePage {
    @CheckedTemplate(basePath = "closing")
    record Closes(Period next, boolean over, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "closing")
    record OpenMonth(MonthClosing.MonthState state, boolean over) implements TemplateInstance {}

    @CheckedTemplate(basePath = "closing")
    record ClosedMonth(
            MonthClose close,
            List<MonthClose> earlier,
            boolean latest,
            boolean waiting,
            @Nullable Period next) implements TemplateInstance {}

    private final MonthClosing closing;
    private final Reopenings reopenings;
    private final CloseRegister register;
    private final Ledger ledger;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    MonthClosePage(
            MonthClosing closing,
            Reopenings reopenings,
            CloseRegister register,
            Ledger ledger,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.closing = closing;
        this.reopenings = reopenings;
        this.register = register;
        this.ledger = ledger;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("closing")
    public Response list() {
        if (!caller.mayRead(ACCOUNTANT)) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        List<Column<MonthClose>> columns = List.of(
                Column.link("platform.month", MonthClose::period, close -> url(close.period())),
                Column.text("closing.state", close -> Text.of(close.stands() ? "closing.closed" : "closing.reopened")),
                Column.text("closing.fingerprint", MonthClose::fingerprint),
                Column.text("platform.when", MonthClose::closedAt),
                Column.text("platform.who", MonthClose::closedBy),
                Column.figure("closing.warnings", close -> close.warnings().size()));
        Period next = ledger.firstOpenPeriod();
        return listings.respond(
                "closed-months",
                register.all().stream()
                        .sorted(Comparator.comparing(MonthClose::period)
                                .thenComparing(MonthClose::number)
                                .reversed())
                        .toList(),
                columns,
                listing -> new Closes(next, isOver(next), listing));
    }

    @GET
    @Path("closing/{period}")
    public TemplateInstance month(@RestPath String period) {
        MonthClosing.MonthState state = closing.state(caller.scheme().period(period));
        MonthClose close = state.close();
        if (close == null) {
            return new OpenMonth(state, isOver(state.period()));
        }
        Period next = caller.calendar().next(close.period());
        boolean latest = reopenings.isLatest(close.period());
        return new ClosedMonth(
                close,
                state.earlierCloses(),
                latest,
                reopenings.isWaiting(close.period()),
                latest && isOver(next) ? next : null);
    }

    @POST
    @Path("closing/{period}")
    public Response close(@RestPath String period) {
        return form.submit(
                () -> {
                    Period closed =
                            closing.close(caller.scheme().period(period)).period();
                    return pages.done(url(closed), "closing.done", closed);
                },
                () -> month(period));
    }

    @POST
    @Path("closing/{period}/reopen")
    public Response reopen(@RestPath String period) {
        Period month = caller.scheme().period(period);
        return form.submit(
                () -> pages.done(
                        url(month),
                        reopenings
                                .request(month, form.as(Reason.class))
                                .result()
                                .outcome()),
                () -> month(period));
    }

    private boolean isOver(Period period) {
        return period.isBefore(caller.thisPeriod());
    }

    private String url(Period period) {
        return pages.url("closing", period.name());
    }
}
