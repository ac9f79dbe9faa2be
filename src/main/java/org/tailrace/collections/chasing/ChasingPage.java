package org.tailrace.collections.chasing;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.arrears.ChasingRules;
import org.tailrace.collections.arrears.ChasingSettings;
import org.tailrace.customers.Route;
import org.tailrace.customers.Routes;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ChasingPage {
    /** A step, and for how many it is due. */
    public record Rung(ChaseStep step, long customers) {}

    @CheckedTemplate(basePath = "collections")
    record ChasingHome(List<Rung> rungs, ChasingRules rules, BigDecimal least, Listing batches)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record DueList(
            ChaseStep step,
            String about,
            Listing listing,
            List<Choice> addressees,
            List<String> routes,
            String route,
            LocalDate today)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record RecordCut(StepDue due, String currency, LocalDate today) implements TemplateInstance {}

    private final Chasing chasing;
    private final ChaseLetters letters;
    private final ChasingSettings settings;
    private final Routes routes;
    private final ChasingPdf pdf;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    ChasingPage(
            Chasing chasing,
            ChaseLetters letters,
            ChasingSettings settings,
            Routes routes,
            ChasingPdf pdf,
            Listings listings,
            Caller caller,
            Pages pages,
            Form form) {
        this.chasing = chasing;
        this.letters = letters;
        this.settings = settings;
        this.routes = routes;
        this.pdf = pdf;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("chasing")
    public Response home() {
        List<StepDue> due = chasing.due();
        List<Rung> rungs = Arrays.stream(ChaseStep.values())
                .map(step -> new Rung(
                        step, due.stream().filter(one -> one.step() == step).count()))
                .toList();
        ChasingRules rules = settings.get();
        BigDecimal least = caller.rounding()
                .money(rules.leastAmount().max(caller.rounding().smallestCoin()));
        List<Column<LetterBatch>> columns = List.of(
                Column.link(
                        "collections.letter", LetterBatch::step, row -> pages.url("chasing", "batches", row.batch())),
                Column.text("collections.letters.issuedOn", LetterBatch::issuedOn),
                Column.text("collections.payBy", LetterBatch::payBy),
                Column.figure("collections.letters.count", LetterBatch::letters));
        return listings.respond(
                "letters", letters.batches(), columns, listing -> new ChasingHome(rungs, rules, least, listing));
    }

    @GET
    @Path("chasing/due/{list}")
    public Response due(@RestPath String list) {
        ChaseStep step = ChaseStep.at(list);
        List<StepDue> due = chasing.due(step, route());
        return listings.respond(list, due, columns(step), listing -> page(step, due, listing));
    }

    @GET
    @Path("chasing/due/{list}/pdf")
    public Response print(@RestPath String list) {
        return pdf.list(ChaseStep.at(list), chasing.due(ChaseStep.at(list), route()));
    }

    @POST
    @Path("chasing/due/{list}")
    public Response issue(@RestPath String list) {
        ChaseStep step = ChaseStep.at(list);
        return form.submit(
                () -> {
                    LetterBatch batch = letters.issue(form.as(NewLetters.class)).result();
                    return pages.done(
                            pages.url("chasing", "batches", batch.batch()),
                            "collections.letters.issued",
                            batch.letters());
                },
                () -> {
                    List<StepDue> due = chasing.due(step, route());
                    return page(step, due, listings.of(due, columns(step)));
                });
    }

    @GET
    @Path("chasing/disconnect/{account}")
    public TemplateInstance cut(@RestPath String account) {
        caller.requireWrite(CLERK);
        return new RecordCut(
                chasing.toDisconnect(Inputs.text(account)), caller.scheme().currency(), caller.today());
    }

    @POST
    @Path("chasing/disconnect/{account}")
    public Response disconnect(@RestPath String account) {
        return form.submit(
                () -> pages.done(
                        pages.url("chasing", "due", ChaseStep.DISCONNECTION.path()),
                        "collections.cut.done",
                        chasing.disconnect(Inputs.text(account), form.as(DebtCut.class))
                                .result()
                                .name()),
                () -> cut(account));
    }

    private DueList page(ChaseStep step, List<StepDue> due, Listing listing) {
        String about = switch (step) {
            case REMINDER -> "collections.chasing.aboutReminders";
            case NOTICE -> "collections.chasing.aboutNotices";
            case DISCONNECTION -> "collections.chasing.aboutDisconnections";
            case RECONNECTION -> "collections.chasing.aboutReconnections";
        };
        return new DueList(
                step,
                about,
                listing,
                due.stream()
                        .map(row -> new Choice(row.account(), row.account() + " · " + row.name()))
                        .toList(),
                routes.all().stream().map(Route::name).toList(),
                pages.query("route"),
                caller.today());
    }

    private List<Column<StepDue>> columns(ChaseStep step) {
        List<Column<StepDue>> columns = new ArrayList<>(List.of(
                Column.link("collections.account", StepDue::account, row -> pages.url("customers", row.account())),
                Column.text("collections.name", StepDue::name),
                Column.text("collections.route", StepDue::route),
                Column.text("collections.phone", StepDue::phone),
                Column.text(step.sinceHeading(), StepDue::since),
                Column.figure("collections.overdue", StepDue::overdue)));
        if (!step.isLetter() && caller.mayWrite(CLERK) && pages.query("export").isEmpty()) {
            boolean cut = step == ChaseStep.DISCONNECTION;
            columns.add(Column.link(
                    "collections.chasing.whenDone",
                    row -> Text.of(cut ? "collections.cut.record" : "collections.chasing.reconnect"),
                    row -> cut
                            ? pages.url("chasing", "disconnect", row.account())
                            : pages.url("customers", row.account(), "reconnect")));
        }
        return columns;
    }

    private @Nullable String route() {
        return pages.query("route").isEmpty() ? null : pages.query("route");
    }
}
