package org.tailrace.schemes;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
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
    @CheckedTemplate(basePath = "schemes")
    record Home(
            LocalDate today,
            List<Layout.Link> shortcuts,
            List<Task> tasks,
            boolean listFirst,
            List<Tile> tiles,
            @Nullable Text clockWarning)
            implements TemplateInstance {}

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

    @GET
    public TemplateInstance show() {
        List<Task> tasks = features.stream()
                .flatMap(feature -> feature.tasks().stream())
                .sorted(Comparator.comparingInt(Task::order))
                .toList();
        // The first group is the daily work, or for a role that has none, the next thing to it.
        List<Layout.Link> shortcuts =
                layout.menu().stream().findFirst().map(Layout.LinkGroup::links).orElse(List.of());
        List<Tile> tiles = features.stream()
                .flatMap(feature -> feature.tiles().stream())
                .sorted(Comparator.comparingInt(Tile::order))
                .toList();
        // A technician works down the list, where the others start at a desk or a round.
        boolean listFirst = caller.has(Role.TECHNICIAN) && !caller.mayWrite(Role.CLERK, Role.COLLECTOR);
        return new Home(
                caller.today(),
                shortcuts,
                tasks,
                listFirst,
                tiles,
                audit.clockWarning().orElse(null));
    }

    @POST
    @Path("clock")
    public Response acceptClock() {
        audit.acceptClock();
        return pages.redirect(pages.url());
    }
}
