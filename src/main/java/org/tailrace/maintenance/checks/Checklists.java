package org.tailrace.maintenance.checks;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Refusal;

/** Hands out checklists, and takes them back filled in. */
@ApplicationScoped
public class Checklists {
    private record LastValue(BigDecimal value, LocalDate on) {}

    private record Given(
            int item,
            @Nullable String equipment,
            @Nullable Boolean ok,
            @Nullable BigDecimal value,
            @Nullable String remark,
            @Nullable Long order) {}

    private final Plans plans;
    private final DueDates dueDates;
    private final Defects defects;
    private final Attachments attachments;
    private final Requests requests;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    Checklists(
            Plans plans,
            DueDates dueDates,
            Defects defects,
            Attachments attachments,
            Requests requests,
            AuditTrail audit,
            Sql sql,
            Caller caller) {
        this.plans = plans;
        this.dueDates = dueDates;
        this.defects = defects;
        this.attachments = attachments;
        this.requests = requests;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
    }

    /** Today's, the most pressing first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<BlankChecklist> due() {
        return dueDates.today().stream()
                .map(due -> blank(plans.get(due.plan()), due))
                .toList();
    }

    /** Any plan's, due or not. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public BlankChecklist blank(long plan, @Nullable Integer version) {
        Plan wanted = version == null ? plans.get(plan) : plans.version(plan, version);
        return blank(wanted, dueDates.of(List.of(wanted)).get(0));
    }

    /** Each failed item opens a work order, unless the one from an earlier round is still open. */
    @Writes(TECHNICIAN)
    public Recorded<Checklist> submit(@Valid NewChecklist filled) {
        // Only the number is kept for a repeat: a checklist never changes, and there is one for every day.
        Recorded<Long> number = requests.once(filled.id(), filled, Long.class, () -> store(filled));
        return new Recorded<>(get(number.result()), number.isRepeat());
    }

    /** Both or neither: a photo that is refused takes the checklist with it, at the field "photo7" for item 7. */
    @Writes(TECHNICIAN)
    public Checklist submit(NewChecklist filled, Map<Integer, Upload> photos) {
        Checklist checklist = submit(filled).result();
        photos.forEach((item, photo) -> attachments.add(subject(checklist, item), "photo" + item, photo));
        return checklist;
    }

    /** The same bytes for the same item are stored once, so this too can be repeated. */
    @Writes(TECHNICIAN)
    public Recorded<Attachment> addPhoto(long number, int item, InputStream photo) {
        return noted(number, attachments.add(subject(get(number), item), photo));
    }

    @Writes(TECHNICIAN)
    public void addPhoto(long number, int item, Upload photo) {
        noted(number, attachments.add(subject(get(number), item), "file", photo));
    }

    /** By item, for those that have any. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public Map<Integer, List<Attachment>> photos(long number) {
        Checklist checklist = get(number);
        Map<String, Integer> items = checklist.items().stream()
                .map(line -> line.asked().key())
                .collect(Collectors.toMap(key -> subject(checklist, key), key -> key));
        return attachments.having(items.keySet()).stream().collect(Collectors.toMap(items::get, attachments::of));
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Response photo(long number, int item, long photo) {
        return attachments.serve(subject(get(number), item), photo);
    }

    /** For one entered by mistake. It stays on file, its plan is due as before, and its work orders stand. */
    @Writes(TECHNICIAN)
    public Checklist withdraw(long number, @Valid Reason reason) {
        if (get(number).withdrawnBecause() == null) {
            sql.execute(
                    "update checklist set withdrawn_by = ?, withdrawn_because = ? where number = ?",
                    caller.name(),
                    reason.reason(),
                    number);
            audit.record(subject(number), "checklists.audit.withdrawn", String.valueOf(number), reason.reason());
        }
        return get(number);
    }

    @Reads({TECHNICIAN, ACCOUNTANT})
    public Checklist get(long number) {
        Map<Integer, Given> answers = new HashMap<>();
        sql.each(
                "select *, ok is null as unchecked from checklist_answer where checklist = ?",
                row -> answers.put(
                        row.integer("item"),
                        new Given(
                                row.integer("item"),
                                null,
                                row.flag("unchecked") ? null : row.flag("ok"),
                                row.decimalOrNull("value"),
                                row.textOrNull("remark"),
                                row.numberOrNull("work_order"))),
                number);
        return sql.first(
                        "select * from checklist where number = ?",
                        row -> {
                            Plan plan = plans.version(row.number("plan"), row.integer("version"));
                            return new Checklist(
                                    number,
                                    plan.number(),
                                    plan.version(),
                                    plan.name(),
                                    row.date("done_on"),
                                    row.textOrNull("remark"),
                                    row.instant("recorded_at"),
                                    row.text("recorded_by"),
                                    row.textOrNull("withdrawn_because"),
                                    plan.items().stream()
                                            .map(item -> line(item, answers.get(item.key())))
                                            .toList());
                        },
                        number)
                .orElseThrow(() -> Refusal.notFound("checklists.unknown", String.valueOf(number)));
    }

    private Recorded<Attachment> noted(long number, Recorded<Attachment> added) {
        if (!added.isRepeat()) {
            audit.record(subject(number), "checklists.audit.photo", String.valueOf(number));
        }
        return added;
    }

    private long store(NewChecklist filled) {
        Plan plan;
        try {
            plan = plans.version(filled.plan(), filled.version());
        } catch (Refusal unknown) {
            throw unknown.at("plan");
        }
        LocalDate date = requireNonNullElse(filled.date(), caller.today());
        caller.requirePast("date", date);
        check(filled, plan, date);
        long number = sql.next("checklist", "number");
        sql.execute("""
                insert into checklist (number, plan, version, done_on, remark, recorded_at, recorded_by, last_event)
                select ?, ?, ?, ?, ?, ?, ?, coalesce(max(number), 0) from hazard_event""", number, plan.number(), plan.version(), date, filled.remark(), caller.now(), caller.name());
        audit.record(subject(number), "checklists.audit.filled", plan.name(), date);
        List<Given> given = new ArrayList<>();
        for (NewChecklist.Answer answer : filled.answers()) {
            PlanItem item = plan.item(answer.item()).orElseThrow();
            Boolean ok = answer.verdict(item);
            if (ok != null || answer.remark() != null) {
                given.add(new Given(
                        item.key(),
                        item.equipment(),
                        ok,
                        answer.value(),
                        answer.remark(),
                        Boolean.FALSE.equals(ok) ? defects.report(number, date, plan, item, answer) : null));
            }
        }
        sql.execute(
                "insert into checklist_answer (checklist, item, equipment, ok, value, remark, work_order) select ?, * from unnest(?, ?, ?, ?, ?, ?)",
                number,
                SqlArray.of("int4", given, Given::item),
                SqlArray.of("text", given, Given::equipment),
                SqlArray.of("bool", given, Given::ok),
                SqlArray.of("numeric", given, Given::value),
                SqlArray.of("text", given, Given::remark),
                SqlArray.of("int8", given, Given::order));
        return number;
    }

    private void check(NewChecklist filled, Plan plan, LocalDate date) {
        Map<Integer, LastValue> last =
                plan.items().stream().anyMatch(PlanItem::counter) ? lastValues(plan, date) : Map.of();
        Set<Integer> seen = new HashSet<>();
        for (NewChecklist.Answer answer : filled.answers()) {
            String field = "answers[" + seen.size() + "].";
            PlanItem item = plan.item(answer.item())
                    .orElseThrow(
                            () -> Refusal.invalid("plans.noItem", answer.item()).at(field + "item"));
            if (!seen.add(item.key())) {
                throw Refusal.invalid("checklists.twice", item.wording()).at(field + "item");
            }
            BigDecimal value = answer.value();
            if (value != null && !item.measured()) {
                throw Refusal.invalid("checklists.notMeasured", item.wording()).at(field + "value");
            }
            if (value == null && item.measured() && Boolean.TRUE.equals(answer.ok())) {
                throw Refusal.invalid("checklists.noValue", item.wording()).at(field + "value");
            }
            LastValue before = last.get(item.key());
            if (item.counter()
                    && value != null
                    && before != null
                    && value.compareTo(before.value()) < 0
                    && answer.remark() == null) {
                throw Refusal.invalid("checklists.backwards", value, before.value(), before.on())
                        .at(field + "value");
            }
        }
        if (filled.answers().stream().allMatch(answer -> answer.ok() == null && answer.value() == null)) {
            throw Refusal.invalid("checklists.nothing").at("answers");
        }
    }

    private BlankChecklist blank(Plan plan, Due due) {
        Map<Integer, LastValue> last = lastValues(plan, caller.today());
        List<BlankChecklist.Question> questions = new ArrayList<>();
        for (PlanItem item : plan.items()) {
            LastValue before = last.get(item.key());
            questions.add(new BlankChecklist.Question(
                    item, before == null ? null : before.value(), before == null ? null : before.on()));
        }
        return new BlankChecklist(plan.number(), plan.version(), plan.name(), plan.instructions(), due, questions);
    }

    private Map<Integer, LastValue> lastValues(Plan plan, LocalDate until) {
        Map<Integer, LastValue> last = new HashMap<>();
        sql.each(
                """
                select key, newest.* from unnest(?) key, lateral (
                    select done_on, value from checklist c, lateral (
                        select value from checklist_answer where checklist = c.number and item = key offset 0) a
                    where c.plan = ? and done_on <= ? and withdrawn_by is null and value is not null
                    order by done_on desc, number desc limit 1) newest""",
                row -> last.put(row.integer("key"), new LastValue(row.decimal("value"), row.date("done_on"))),
                SqlArray.of(
                        "int4", plan.items().stream().filter(PlanItem::measured).toList(), PlanItem::key),
                plan.number(),
                until);
        return last;
    }

    private static Checklist.Line line(PlanItem item, @Nullable Given given) {
        return given == null
                ? new Checklist.Line(item, null, null, null, null)
                : new Checklist.Line(item, given.ok(), given.value(), given.remark(), given.order());
    }

    private static String subject(Checklist checklist, int item) {
        if (checklist.items().stream().noneMatch(line -> line.asked().key() == item)) {
            throw Refusal.notFound("plans.noItem", item);
        }
        return subject(checklist.number()) + ":" + item;
    }

    private static String subject(long number) {
        return "checklist:" + number;
    }
}
