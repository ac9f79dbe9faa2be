package org.tailrace.costing.studies;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.StudyChange;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.StudyWorking;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.tariffs.TariffVersion;
import org.tailrace.tariffs.Tariffs;

/** Starts studies, changes their inputs, and works them out. */
@ApplicationScoped
public class TariffStudies {
    private final Sql sql;
    private final Json json;
    private final Requests requests;
    private final Approvals approvals;
    private final StudyDefaults defaults;
    private final PastUse pastUse;
    private final Tariffs tariffs;
    private final AuditTrail audit;
    private final Messages messages;
    private final Caller caller;
    private final RepairPlanFigures repairPlan;

    TariffStudies(
            Sql sql,
            Json json,
            Requests requests,
            Approvals approvals,
            StudyDefaults defaults,
            PastUse pastUse,
            Tariffs tariffs,
            AuditTrail audit,
            Messages messages,
            Caller caller,
            RepairPlanFigures repairPlan) {
        this.repairPlan = repairPlan;
        this.sql = sql;
        this.json = json;
        this.requests = requests;
        this.approvals = approvals;
        this.defaults = defaults;
        this.pastUse = pastUse;
        this.tariffs = tariffs;
        this.audit = audit;
        this.messages = messages;
        this.caller = caller;
    }

    @Writes(ACCOUNTANT)
    public Recorded<TariffStudy> start(@Valid NewStudy study) {
        return requests.once(study.id(), study, TariffStudy.class, () -> {
            Long original = study.copyOf();
            long number = sql.next("tariff_study", "number");
            String name = named(study.name(), messages.get("costing.defaultName", caller.thisPeriod()));
            sql.execute(
                    "insert into tariff_study (number, name, started_on, inputs) values (?, ?, ?, ?)",
                    number,
                    name,
                    caller.today(),
                    json.write(
                            original == null ? defaults.inputs() : get(original).inputs()));
            audit.record(TariffStudy.subject(number), "costing.audit.started", name);
            return get(number);
        });
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<TariffStudy> all() {
        return sql.list("select * from tariff_study where not is_discarded order by number desc", this::study);
    }

    @Reads(ACCOUNTANT)
    public TariffStudy get(long number) {
        return sql.first("select * from tariff_study where number = ? and not is_discarded", this::study, number)
                .orElseThrow(() -> Refusal.notFound("costing.unknown", String.valueOf(number)));
    }

    @Reads(ACCOUNTANT)
    public WorkedStudy worked(long number) {
        TariffStudy study = get(number);
        return new WorkedStudy(
                study,
                study.isDraft()
                        ? new StudyWorking(
                                        study.inputs(),
                                        pastUse.until(study.inputs().sales().lastMonth()),
                                        caller.rounding())
                                .result()
                        : sql.one(
                                "select result from tariff_study where number = ?",
                                row -> json.read(row.text("result"), StudyResult.class),
                                number));
    }

    @Writes(ACCOUNTANT)
    public TariffStudy change(long number, @Valid StudyChange change) {
        TariffStudy study = draft(number);
        sql.execute("update tariff_study set name = ? where number = ?", named(change.name(), study.name()), number);
        return save(study, study.inputs().with(change));
    }

    /** Fills the running costs in again, from the books or the budget; or maintenance and the overhaul, from the repair plan. */
    @Writes(ACCOUNTANT)
    public TariffStudy fill(long number, @NotNull FigureSource source) {
        TariffStudy study = draft(number);
        return save(
                study,
                source == FigureSource.REPAIR_PLAN
                        ? repairPlan.fill(study.inputs())
                        : study.inputs().withFilled(defaults.figuresFrom(source)));
    }

    @Writes(ACCOUNTANT)
    public void discard(long number) {
        audit.record(
                TariffStudy.subject(number),
                "costing.audit.discarded",
                draft(number).name());
        sql.execute("update tariff_study set is_discarded = true where number = ?", number);
    }

    TariffStudy draft(long number) {
        TariffStudy study = get(number);
        if (!study.isDraft()) {
            throw Refusal.conflict(
                    study.state() == TariffStudy.StudyState.ADOPTED ? "costing.frozen" : "costing.waiting");
        }
        return study;
    }

    TariffStudy save(TariffStudy study, StudyInputs inputs) {
        InputChecks.check(
                inputs, tariffs.latest().stream().map(TariffVersion::code).toList(), caller.scheme());
        sql.execute("update tariff_study set inputs = ? where number = ?", json.write(inputs), study.number());
        audit.record(TariffStudy.subject(study.number()), "costing.audit.changed", study.name());
        return get(study.number());
    }

    private TariffStudy study(Row row) {
        long number = row.number("number");
        Long adoptedBy = row.numberOrNull("approval_number");
        Approval approval = adoptedBy != null
                ? approvals.get(adoptedBy)
                : approvals
                        .waitingFor(StudyApproval.KIND, TariffStudy.subject(number))
                        .orElse(null);
        TariffStudy.StudyState asked =
                adoptedBy == null ? TariffStudy.StudyState.WAITING : TariffStudy.StudyState.ADOPTED;
        return new TariffStudy(
                number,
                row.text("name"),
                row.date("started_on"),
                approval == null ? TariffStudy.StudyState.DRAFT : asked,
                approval == null ? null : row.date("valid_from"),
                approval,
                json.read(row.text("inputs"), StudyInputs.class));
    }

    private static String named(@Nullable String given, String otherwise) {
        return given == null || given.isBlank() ? otherwise : given;
    }
}
