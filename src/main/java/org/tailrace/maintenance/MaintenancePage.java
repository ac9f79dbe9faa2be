package org.tailrace.maintenance;

import static java.util.Objects.requireNonNull;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.DueDates;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Page;

/** Today's list, and the way to everything else in maintenance. */
@Page
@Path(Page.SCHEME)
class MaintenancePage {
    private static final int DAYS_AHEAD = 14;

    @CheckedTemplate(basePath = "maintenance")
    record Today(LocalDate today, List<Due> due, List<Due> coming, List<WorkOrder> orders, int toReorder)
            implements TemplateInstance {}

    private final DueDates dueDates;
    private final WorkOrders orders;
    private final StockParts parts;
    private final Caller caller;

    MaintenancePage(DueDates dueDates, WorkOrders orders, StockParts parts, Caller caller) {
        this.dueDates = dueDates;
        this.orders = orders;
        this.parts = parts;
        this.caller = caller;
    }

    @GET
    @Path("maintenance")
    public TemplateInstance show() {
        List<Due> all = dueDates.all();
        LocalDate horizon = caller.today().plusDays(DAYS_AHEAD);
        return new Today(
                caller.today(),
                all.stream()
                        .filter(Due::now)
                        .sorted(Comparator.comparing(Due::urgency))
                        .toList(),
                all.stream()
                        .filter(due -> !due.now()
                                && due.dueOn() != null
                                && !due.dueOn().isAfter(horizon))
                        .sorted(Comparator.comparing(due -> requireNonNull(due.dueOn())))
                        .toList(),
                orders.unfinished(),
                parts.toReorder().size());
    }
}
