package org.tailrace.maintenance.outages;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.text.Refusal;

/** Reads outages with their stages and steps. */
@Singleton
class OutageStore {
    /** An outage with its customers. {@code backOn} has those whom a stage restored. */
    record Stored(Outage outage, List<Customer> customers, Map<Long, Instant> backOn) {}

    private record StoredStage(long outage, Outage.Stage stage, Set<Long> customers) {}

    private final Affected affected;
    private final Sql sql;
    private final Caller caller;

    OutageStore(Affected affected, Sql sql, Caller caller) {
        this.affected = affected;
        this.sql = sql;
        this.caller = caller;
    }

    Stored get(long number) {
        return where("number = ?", number).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("outages.unknown", String.valueOf(number)));
    }

    Outage outage(long number) {
        return get(number).outage();
    }

    /** Oldest first. */
    List<Stored> where(String condition, Object... values) {
        List<Long> numbers =
                sql.list("select number from outage where " + condition, row -> row.number("number"), values);
        if (numbers.isEmpty()) {
            return List.of();
        }
        SqlArray wanted = SqlArray.ofIds(numbers);
        Map<Long, List<StoredStage>> stages =
                sql.list("""
                        select *, array_to_string(customer_ids, ',') as ids from outage_stage
                        where outage_number = any(?) order by restored_at, number""", OutageStore::stage, wanted).stream().collect(Collectors.groupingBy(StoredStage::outage));
        Map<Long, List<SwitchingStep>> steps = new HashMap<>();
        sql.each(
                "select * from switching_step where outage_number = any(?) order by number",
                row -> steps.computeIfAbsent(row.number("outage_number"), number -> new ArrayList<>())
                        .add(step(row)),
                wanted);
        Affected.Roll roll = affected.roll();
        return sql.list(
                """
                select *, coalesce(off_at, starts_at) as start, array_to_string(customer_ids, ',') as ids from outage
                where number = any(?) order by start, number""",
                row -> stored(
                        row,
                        roll,
                        stages.getOrDefault(row.number("number"), List.of()),
                        steps.getOrDefault(row.number("number"), List.of())),
                wanted);
    }

    /** The steps that are done stay; these follow them, numbered afresh. */
    void putSteps(long outage, List<SwitchingStep> following) {
        sql.execute("delete from switching_step where outage_number = ? and done_at is null", outage);
        sql.execute(
                """
                insert into switching_step (outage_number, number, action, place, planned_at, done_at, done_by)
                select ?, n + (select count(*) from switching_step where outage_number = ?), action, place, planned_at, done_at, done_by
                from unnest(?, ?, ?, ?, ?) with ordinality s(action, place, planned_at, done_at, done_by, n)""",
                outage,
                outage,
                SqlArray.of("text", following, SwitchingStep::action),
                SqlArray.of("text", following, SwitchingStep::place),
                SqlArray.of("timestamptz", following, SwitchingStep::plannedAt),
                SqlArray.of("timestamptz", following, SwitchingStep::doneAt),
                SqlArray.of("text", following, SwitchingStep::doneBy));
    }

    private Stored stored(Row row, Affected.Roll roll, List<StoredStage> stages, List<SwitchingStep> steps) {
        Instant start = row.instant("start");
        String ids = row.textOrNull("ids");
        List<Customer> customers = roll.cutOff(
                        LocalDate.ofInstant(start, caller.timeZone()), ids == null ? null : ids(ids))
                .toList();
        Map<Long, Instant> backOn = new HashMap<>();
        stages.forEach(stage -> stage.customers()
                .forEach(id -> backOn.putIfAbsent(id, stage.stage().at())));
        Instant plannedEnd = row.instantOrNull("planned_end");
        BigDecimal loadKw = row.decimalOrNull("load_kw");
        OutageStatus status = status(row);
        Outage outage = new Outage(
                row.number("number"),
                row.flag("planned"),
                status,
                row.textOrNull("node"),
                status == OutageStatus.REPORTED ? 0 : customers.size(),
                plannedEnd == null ? null : row.instant("starts_at"),
                plannedEnd,
                start,
                row.instantOrNull("on_at"),
                new FaultRecord(
                        row.choice("cause", Cause.class),
                        row.textOrNull("description"),
                        row.textOrNull("weather"),
                        row.textOrNull("relays"),
                        loadKw == null ? null : loadKw.doubleValue(),
                        row.textOrNull("steps_taken"),
                        row.textOrNull("temporary_repair"),
                        row.textOrNull("final_repair")),
                stages.stream().map(StoredStage::stage).toList(),
                steps,
                row.instantOrNull("notice_at"),
                row.textOrNull("approved_by"),
                row.textOrNull("withdrawn_for"),
                row.text("recorded_by"));
        return new Stored(outage, customers, backOn);
    }

    private static OutageStatus status(Row row) {
        if (row.textOrNull("withdrawn_for") != null) {
            return OutageStatus.WITHDRAWN;
        } else if (row.instantOrNull("off_at") == null) {
            return row.flag("planned") ? OutageStatus.SCHEDULED : OutageStatus.REPORTED;
        }
        return row.instantOrNull("on_at") == null ? OutageStatus.OFF : OutageStatus.OVER;
    }

    private static StoredStage stage(Row row) {
        Set<Long> customers = ids(row.text("ids"));
        return new StoredStage(
                row.number("outage_number"),
                new Outage.Stage(
                        row.instant("restored_at"),
                        row.textOrNull("node"),
                        row.textOrNull("except_node"),
                        customers.size()),
                customers);
    }

    private static SwitchingStep step(Row row) {
        return new SwitchingStep(
                row.integer("number"),
                row.choice("action", SwitchAction.class),
                row.text("place"),
                row.instantOrNull("planned_at"),
                row.instantOrNull("done_at"),
                row.textOrNull("done_by"));
    }

    private static Set<Long> ids(String joined) {
        return Arrays.stream(joined.split(","))
                .filter(id -> !id.isEmpty())
                .map(Long::valueOf)
                .collect(Collectors.toSet());
    }
}
