package org.tailrace.maintenance.checks;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.plant.log.LogHour;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.database.Sql;

/** Lists of the checklists that have been done. */
@ApplicationScoped
public class ChecklistLog {
    /** A checklist in a line. */
    public record Round(
            long number,
            long plan,
            String name,
            LocalDate date,
            String recordedBy,
            int checked,
            int failed,
            boolean withdrawn) {}

    /** What one checklist found on one item of equipment. */
    public record Finding(
            long checklist,
            long plan,
            LocalDate date,
            PlanItem asked,
            boolean failed,

            @JsonSerialize(using = LogHour.AsNumber.class) @Nullable
            BigDecimal value,

            @Nullable String remark) {}

    private final Plans plans;
    private final Sql sql;

    ChecklistLog(Plans plans, Sql sql) {
        this.plans = plans;
        this.sql = sql;
    }

    /** Newest first. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Round> between(LocalDate from, LocalDate to) {
        return rounds("done_on between ? and ?", "all", from, to);
    }

    /** A plan's newest few. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Round> latest(long plan, int most) {
        return rounds("plan = ?", String.valueOf(most), plan);
    }

    /** The days in a month on which a plan was done, with the last one before and the first one after. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<LocalDate> daysAround(long plan, Period period) {
        return sql.list(
                """
                with done as not materialized (select done_on from checklist where plan = %d and withdrawn_by is null)
                (select * from done where done_on < ? order by 1 desc limit 1)
                union select * from done where done_on between ? and ?
                union (select * from done where done_on > ? order by 1 limit 1) order by 1""".formatted(plan),
                row -> row.date("done_on"),
                period.first(),
                period.first(),
                period.last(),
                period.last());
    }

    /** Every measurement, failure and remark, newest first. A plain "OK" is left out, for there is one every day. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<Finding> findingsOn(String item) {
        Map<List<Long>, Plan> versions = new HashMap<>();
        return sql.list(
                """
                select c.number, c.plan, version, done_on, item, ok is false as failed, value, a.remark
                from checklist_answer a, lateral (select * from checklist where number = a.checklist offset 0) c
                where equipment = ? and (ok is not true or value is not null or a.remark is not null) and withdrawn_by is null
                order by done_on desc, c.number desc, item""",
                row -> {
                    Plan plan = versions.computeIfAbsent(
                            List.of(row.number("plan"), row.number("version")),
                            key -> plans.version(key.get(0), key.get(1).intValue()));
                    return new Finding(
                            row.number("number"),
                            plan.number(),
                            row.date("done_on"),
                            plan.item(row.integer("item")).orElseThrow(),
                            row.flag("failed"),
                            row.decimalOrNull("value"),
                            row.textOrNull("remark"));
                },
                item);
    }

    private List<Round> rounds(String condition, String limit, Object... values) {
        return sql.list(
                """
                select c.*, (select content ->> 'name' from plan_version where plan = c.plan and version = c.version) as name, counts.*
                from (select * from checklist where %s order by done_on desc, number desc limit %s) c, lateral (
                    select count(ok) as checked, count(*) filter (where not ok) as failed from checklist_answer where checklist = c.number) counts
                order by done_on desc, number desc""".formatted(condition, limit),
                row -> new Round(
                        row.number("number"),
                        row.number("plan"),
                        row.text("name"),
                        row.date("done_on"),
                        row.text("recorded_by"),
                        row.integer("checked"),
                        row.integer("failed"),
                        row.textOrNull("withdrawn_by") != null),
                values);
    }
}
