package org.tailrace.maintenance.checks;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.maintenance.month.UpkeepMonth;
import org.tailrace.maintenance.month.UpkeepMonths;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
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
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

@Page
@Path(Page.SCHEME)
class ChecklistsPage {
    /** A line of a finished checklist, with its photos. */
    public record Shown(Checklist.Line line, List<Attachment> photos) {}

    @CheckedTemplate(basePath = "maintenance")
    record ChecklistList(Listing listing, MonthFilter months, UpkeepMonth month) implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record OneChecklist(Checklist checklist, List<Shown> lines, List<WorkOrder> orders, List<Choice> items)
            implements TemplateInstance {}

    record PhotoFor(int item) {}

    private final Checklists checklists;
    private final ChecklistLog log;
    private final ChecklistPrints prints;
    private final UpkeepMonths months;
    private final WorkOrders orders;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ChecklistsPage(
            Checklists checklists,
            ChecklistLog log,
            ChecklistPrints prints,
            UpkeepMonths months,
            WorkOrders orders,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.checklists = checklists;
        this.log = log;
        this.prints = prints;
        this.months = months;
        this.orders = orders;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/checklists")
    public Response list() {
        MonthFilter filter = MonthFilter.of(caller, pages.query("period"));
        List<Column<ChecklistLog.Round>> columns = List.of(
                Column.link(
                        "checklists.one",
                        round -> round.withdrawn() ? Text.of("checklists.withdrawnName", round.name()) : round.name(),
                        round -> pages.url("maintenance", "checklists", round.number())),
                Column.text("platform.date", ChecklistLog.Round::date),
                Column.text("platform.who", ChecklistLog.Round::recordedBy),
                Column.figure("checklists.checked", ChecklistLog.Round::checked),
                Column.figure("checklists.notOk", round -> round.failed() == 0 ? null : round.failed()));
        return listings.respond(
                "checklists-" + filter.chosen().name(),
                log.between(filter.chosen().first(), filter.chosen().last()),
                columns,
                listing -> new ChecklistList(listing, filter, months.of(filter.chosen())));
    }

    @GET
    @Path("maintenance/checklists/{number}")
    public TemplateInstance one(@RestPath long number) {
        Checklist checklist = checklists.get(number);
        Map<Integer, List<Attachment>> photos = checklists.photos(number);
        return new OneChecklist(
                checklist,
                checklist.items().stream()
                        .map(line ->
                                new Shown(line, photos.getOrDefault(line.asked().key(), List.of())))
                        .toList(),
                checklist.workOrders().stream().map(orders::get).toList(),
                checklist.items().stream()
                        .map(line -> new Choice(
                                String.valueOf(line.asked().key()), line.asked().wording()))
                        .toList());
    }

    @GET
    @Path("maintenance/checklists/{number}/pdf")
    public Response print(@RestPath long number) {
        return Downloads.pdf("checklist-" + number, prints.finished(number));
    }

    @POST
    @Path("maintenance/checklists/{number}/photos")
    public Response addPhoto(@RestPath long number) {
        return form.submit(
                () -> {
                    checklists.addPhoto(
                            number,
                            form.as(PhotoFor.class).item(),
                            form.upload("file")
                                    .orElseThrow(() ->
                                            Refusal.invalid("attachments.empty").at("file")));
                    return pages.done(pages.url("maintenance", "checklists", number), "equipment.attached");
                },
                () -> one(number));
    }

    @GET
    @Path("maintenance/checklists/{number}/items/{item}/{photo}")
    public Response photo(@RestPath long number, @RestPath int item, @RestPath long photo) {
        return checklists.photo(number, item, photo);
    }

    @POST
    @Path("maintenance/checklists/{number}/withdraw")
    public Response withdraw(@RestPath long number) {
        return form.submit(
                () -> {
                    checklists.withdraw(number, form.as(Reason.class));
                    return pages.done(pages.url("maintenance", "checklists", number), "checklists.withdraw.done");
                },
                () -> one(number));
    }
}
