package org.tailrace.maintenance.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.checks.ChecklistLog;
import org.tailrace.maintenance.equipment.EquipmentPapers;
import org.tailrace.maintenance.equipment.Item;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.stores.StockMovement;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.LineChart;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ItemPage {
    private static final int CHART_POINTS = 52;

    /** A line of an item's history. */
    record Happening(LocalDate date, Text what, @Nullable BigDecimal cost, String url) {}

    /** One measurement over time. */
    public record Trend(Text title, LineChart chart) {}

    @CheckedTemplate(basePath = "maintenance")
    record OneItem(
            Item item,
            ItemHistories.ItemHistory history,
            ItemHistories.@Nullable ItemCosts costs,
            Listing listing,
            List<Trend> trends,
            List<Attachment> documents,
            String currency)
            implements TemplateInstance {}

    private final ItemHistories histories;
    private final EquipmentPapers papers;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ItemPage(
            ItemHistories histories,
            EquipmentPapers papers,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.histories = histories;
        this.papers = papers;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/equipment/{tag}")
    public Response one(@RestPath String tag) {
        ItemHistories.ItemHistory history = histories.of(tag);
        ItemHistories.ItemCosts costs = costs(tag);
        return listings.respond(
                "history-" + tag, happenings(history, costs), columns(), listing -> page(history, costs, listing));
    }

    @POST
    @Path("maintenance/equipment/{tag}")
    public Response attach(@RestPath String tag) {
        return form.submit(
                () -> {
                    papers.attach(
                            tag,
                            form.upload("file")
                                    .orElseThrow(() ->
                                            Refusal.invalid("attachments.empty").at("file")));
                    return pages.done(pages.url("maintenance", "equipment", tag), "equipment.attached");
                },
                () -> {
                    ItemHistories.ItemHistory history = histories.of(tag);
                    ItemHistories.ItemCosts costs = costs(tag);
                    return page(history, costs, listings.of(happenings(history, costs), columns()));
                });
    }

    @GET
    @Path("maintenance/equipment/{tag}/documents/{number}")
    public Response document(@RestPath String tag, @RestPath long number) {
        return papers.document(tag, number);
    }

    private ItemHistories.@Nullable ItemCosts costs(String tag) {
        return caller.mayRead(ACCOUNTANT) ? histories.costsOf(tag) : null;
    }

    private TemplateInstance page(
            ItemHistories.ItemHistory history, ItemHistories.@Nullable ItemCosts costs, Listing listing) {
        return new OneItem(
                history.item(),
                history,
                costs,
                listing,
                trends(history),
                papers.documents(history.item().tag()),
                caller.scheme().currency());
    }

    private List<Column<Happening>> columns() {
        List<Column<Happening>> columns = new ArrayList<>(List.of(
                Column.text("platform.date", Happening::date),
                Column.link("platform.what", Happening::what, Happening::url)));
        if (caller.mayRead(ACCOUNTANT)) {
            columns.add(Column.figure("work.cost", Happening::cost));
        }
        return columns;
    }

    /** Values that were in range are left to the charts. */
    private List<Happening> happenings(ItemHistories.ItemHistory history, ItemHistories.@Nullable ItemCosts costs) {
        List<Happening> all = new ArrayList<>();
        for (WorkOrder order : history.workOrders()) {
            all.add(new Happening(
                    requireNonNullElse(order.endedOn(), order.openedOn()),
                    Text.of(
                            "equipment.history.order",
                            order.label(),
                            order.status(),
                            order.ended() ? order.outcome() : order.title()),
                    costs == null ? null : costs.workOrders().get(order.number()),
                    pages.url("maintenance", "work", order.number())));
        }
        for (ChecklistLog.Finding found : history.findings()) {
            if (found.failed() || found.remark() != null) {
                String seen = Stream.of(
                                found.value() == null
                                        ? null
                                        : messages.get(
                                                "stores.amount",
                                                found.value(),
                                                found.asked().unit()),
                                found.remark())
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(". "));
                all.add(new Happening(
                        found.date(),
                        Text.of(
                                found.failed() ? "equipment.history.failed" : "equipment.history.remark",
                                found.asked().wording(),
                                seen),
                        null,
                        pages.url("maintenance", "checklists", found.checklist())));
            }
        }
        for (StockMovement issue : history.issued()) {
            all.add(new Happening(
                    issue.date(),
                    Text.of("stores.memo", issue.kind(), issue.partName(), issue.standing(), issue.unit()),
                    null,
                    pages.url("maintenance", "stores", "movements", issue.number())));
        }
        all.sort(Comparator.comparing(Happening::date).reversed());
        return all;
    }

    private List<Trend> trends(ItemHistories.ItemHistory history) {
        Map<List<Object>, List<ChecklistLog.Finding>> series = history.findings().stream()
                .filter(found -> found.value() != null && !found.asked().counter())
                .collect(Collectors.groupingBy(
                        found -> List.<Object>of(
                                found.plan(),
                                found.asked().key(),
                                requireNonNull(found.asked().unit())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return series.values().stream()
                .filter(found -> found.size() > 1)
                .map(this::trend)
                .toList();
    }

    private Trend trend(List<ChecklistLog.Finding> newestFirst) {
        PlanItem asked = newestFirst.get(0).asked();
        List<ChecklistLog.Finding> points =
                new ArrayList<>(newestFirst.subList(0, Math.min(CHART_POINTS, newestFirst.size())));
        Collections.reverse(points);
        LineChart chart = new LineChart(points.stream()
                        .map(found -> messages.shortMonth(caller.calendar().periodOf(found.date())))
                        .toList())
                .line(
                        Text.of("equipment.measured"),
                        points.stream().map(ChecklistLog.Finding::value).toList());
        if (asked.max() != null) {
            chart.level(Text.of("plans.item.max"), asked.max());
        }
        if (asked.min() != null) {
            chart.level(Text.of("plans.item.min"), asked.min());
        }
        return new Trend(
                Text.of(
                        "equipment.trend",
                        asked.wording(),
                        asked.unit(),
                        points.get(0).date()),
                chart);
    }
}
