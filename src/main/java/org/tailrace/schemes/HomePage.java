package org.tailrace.schemes;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.Layout;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.pages.Tile;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class HomePage {
    private static final int MOST_SHORTCUTS = 6;

    @CheckedTemplate(basePath = "schemes")
    record Home(
            LocalDate today,
            List<Layout.Link> shortcuts,
            List<Task> tasks,
            @Nullable Text clockWarning) implements TemplateInstance {}

    @CheckedTemplate(basePath = "schemes")
    record Figures(List<Tile> tiles) implements TemplateInstance {}

    private final List<Feature> features;
    private final AuditTrail audit;
    private final Layout layout;
    private final Caller caller;
    private final Pages pages;

    HomePage(@All List<Feature> features, AuditTrail audit, Layout layout, Caller caller, Pages pages) {
        this.features = features;
        this.audit = audit;
        this.layout = layout;
        this.caller = caller;
        this.pages = pages;
    }

    /** One transaction for all the features, rather than one each. */
    @GET
    @Reads({Role.CLERK, Role.COLLECTOR, Role.TECHNICIAN, Role.ACCOUNTANT})
    public TemplateInstance show() {
        List<Task> tasks = features.stream()
                .flatMap(feature -> feature.tasks().stream())
                .sorted(Comparator.comparingInt(Task::order))
                .toList();
        List<Layout.Link> shortcuts = layout.links(Arrays.stream(Role.values())
                .filter(caller::has)
                .flatMap(role -> mostOpened(role).stream())
                .distinct()
                .limit(MOST_SHORTCUTS)
                .toList());
        return new Home(caller.today(), shortcuts, tasks, audit.clockWarning().orElse(null));
    }

    /** Asked for by the home page once it is shown, since they take as long again as the rest of it. */
    @GET
    @Path("figures")
    @Reads(Role.ACCOUNTANT)
    public TemplateInstance figures() {
        return new Figures(features.stream()
                .flatMap(feature -> feature.tiles().stream())
                .sorted(Comparator.comparingInt(Tile::order))
                .toList());
    }

    @POST
    @Path("clock")
    public Response acceptClock() {
        audit.acceptClock();
        return pages.redirect(pages.url());
    }

    private static List<String> mostOpened(Role role) {
        return switch (role) {
            case MANAGER -> List.of("desk", "customers", "billing", "reports");
            case CLERK -> List.of("desk", "customers", "readings", "billing");
            case COLLECTOR -> List.of("desk", "field", "readings", "cash");
            case TECHNICIAN -> List.of("plant-log", "maintenance", "outages", "field");
            case ACCOUNTANT -> List.of("vouchers", "cash", "funds", "reports");
            case COMMITTEE -> List.of("approvals", "reports", "funds", "maintenance");
            case AUDITOR -> List.of("audit", "verify", "reports", "audit-trail");
        };
    }
}
