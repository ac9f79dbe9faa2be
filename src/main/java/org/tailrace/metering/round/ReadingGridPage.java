package org.tailrace.metering.round;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.CutOffs;
import org.tailrace.metering.ReadingWindow;
import org.tailrace.metering.RegisterValues;
import org.tailrace.metering.reading.Verdicts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.web.Downloads;

/** The month's readings, typed route by route. Its script saves each row as it is left; without one it is a plain form. */
@Page
@Path(Page.SCHEME)
class ReadingGridPage {
    /** More would be slow on a cheap phone. */
    private static final int PAGE_ROWS = 200;

    @CheckedTemplate(basePath = "metering")
    record ReadingGrid(
            Month month,
            List<RouteProgress> routes,
            @Nullable RouteProgress route,
            List<GridLine> lines,
            int page,
            boolean hasMore,
            boolean mayType,
            String action)
            implements TemplateInstance {}

    /** The month shown, the days on which it is read, and the day that its readings get unless another is given. */
    public record Month(
            Period period,
            List<Period> choices,
            LocalDate firstDay,
            LocalDate lastDay,
            LocalDate date,
            boolean isOpen) {}

    /** What the script shows beside a row. */
    record RowReply(boolean saved, String use, String tone) {}

    private final Rounds rounds;
    private final RoundEntries entries;
    private final RouteSheets sheets;
    private final ReadingWindow window;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ReadingGridPage(
            Rounds rounds,
            RoundEntries entries,
            RouteSheets sheets,
            ReadingWindow window,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.rounds = rounds;
        this.entries = entries;
        this.sheets = sheets;
        this.window = window;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("readings")
    public TemplateInstance show() {
        return grid();
    }

    /** Each changed row is saved on its own, so that one bad value costs no other. */
    @POST
    @Path("readings")
    public Response saveAll() {
        caller.requireWrite(CLERK, COLLECTOR);
        return form.submit(
                () -> {
                    ReadingGrid grid = grid();
                    LocalDate date = date();
                    List<Refusal.Fault> faults = new ArrayList<>();
                    for (GridLine line :
                            grid.lines().stream().filter(this::isChanged).toList()) {
                        try {
                            entries.enter(
                                    grid.month().period(), entry(line.row().meter(), line.key(), date));
                        } catch (Refusal refusal) {
                            faults.add(new Refusal.Fault(null, line.key(), refusal.text()));
                        }
                    }
                    if (!faults.isEmpty()) {
                        throw new Refusal(
                                Refusal.Kind.INVALID, Text.of("metering.round.someRefused", faults.size()), faults);
                    }
                    return pages.done(pages.with(), "metering.round.allSaved");
                },
                this::grid);
    }

    @POST
    @Path("readings/row")
    @Produces(MediaType.APPLICATION_JSON)
    public RowReply row() {
        caller.requireWrite(CLERK, COLLECTOR);
        try {
            RoundEntry entry = entry(form.text("meter"), "row", date());
            if (form.text("save").equals("true")) {
                GridLine line = GridLine.of(entries.enter(period(), entry));
                return new RowReply(true, messages.show(line.use()), line.tone());
            }
            Advance advance = entries.check(period(), entry);
            return new RowReply(
                    false,
                    messages.show(Verdicts.sentence(advance.kwh(), advance.verdict())),
                    Verdicts.tone(advance.verdict()));
        } catch (Refusal refusal) {
            return new RowReply(false, messages.get(refusal.text()), "bad");
        }
    }

    @GET
    @Path("readings/sheet")
    public Response sheet() {
        return Downloads.pdf("route-sheet-" + period().name(), sheets.print(period(), number("route")));
    }

    private ReadingGrid grid() {
        Month month = month();
        List<RouteProgress> routes = rounds.routes(month.period());
        Long asked = number("route");
        Optional<RouteProgress> route = routes.stream()
                .filter(one -> asked == null ? one.unread() > 0 : one.route() == asked)
                .findFirst()
                .or(() -> routes.stream().findFirst());
        int page = pages.query("page").matches("[1-9]\\d{0,5}") ? Integer.parseInt(pages.query("page")) : 1;
        List<RoundRow> rows = route.map(
                        one -> rounds.rows(month.period(), one.route(), (page - 1L) * PAGE_ROWS, PAGE_ROWS + 1))
                .orElse(List.of());
        return new ReadingGrid(
                month,
                routes,
                route.orElse(null),
                rows.stream().limit(PAGE_ROWS).map(GridLine::of).toList(),
                page,
                rows.size() > PAGE_ROWS,
                month.isOpen() && caller.mayWrite(CLERK, COLLECTOR),
                // Named in full, since the month and the route that come up unasked move on.
                pages.with(
                        "period",
                        month.period().name(),
                        "route",
                        route.map(one -> String.valueOf(one.route())).orElse("")));
    }

    private Month month() {
        Period period = period();
        CutOffs cutOffs = window.cutOffs();
        LocalDate today = caller.today();
        SortedSet<Period> choices = new TreeSet<>(Comparator.<Period>reverseOrder());
        choices.addAll(caller.calendar().between(cutOffs.booksStart(), caller.thisPeriod()));
        choices.add(period);
        return new Month(
                period,
                List.copyOf(choices),
                cutOffs.firstDay(period),
                cutOffs.lastDay(period),
                today.isAfter(cutOffs.lastDay(period)) ? period.last() : today,
                !today.isBefore(cutOffs.firstDay(period)));
    }

    private Period period() {
        String name = pages.query("period");
        return name.isEmpty()
                ? window.cutOffs().beingRead(caller.today())
                : caller.scheme().period(name);
    }

    /** Only what was typed on this page is saved, never a stale value over somebody else's correction. */
    private boolean isChanged(GridLine line) {
        List<String> typed =
                line.boxes().stream().map(box -> form.text(box.name())).toList();
        return !typed.stream().allMatch(String::isEmpty)
                && !String.join("|", typed).equals(form.text(line.savedField()));
    }

    private RoundEntry entry(String meter, String key, LocalDate date) {
        Map<Register, BigDecimal> shown = new EnumMap<>(Register.class);
        for (Register register : Register.values()) {
            typed(key + "." + GridLine.part(register)).ifPresent(value -> shown.put(register, value));
        }
        return new RoundEntry(
                null,
                meter,
                date,
                RegisterValues.of(shown),
                typed(key + "." + GridLine.DEMAND).orElse(null));
    }

    private Optional<BigDecimal> typed(String field) {
        return Optional.of(form.text(field)).filter(text -> !text.isEmpty()).map(Inputs::typedDecimal);
    }

    private LocalDate date() {
        try {
            return Inputs.date(form.text("date"));
        } catch (Refusal unreadable) {
            throw Refusal.invalid("metering.round.noDate").at("date");
        }
    }

    private @Nullable Long number(String parameter) {
        return pages.query(parameter).isEmpty() ? null : Inputs.wholeNumber(pages.query(parameter));
    }
}
