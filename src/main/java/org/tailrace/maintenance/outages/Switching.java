package org.tailrace.maintenance.outages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.requests.Requests;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

/** Switching steps, earths and restoration. Nothing is marked live while an earth of the outage is on. */
@ApplicationScoped
public class Switching {
    /** Clocks and watches differ a little. */
    private static final Duration SLACK = Duration.ofMinutes(10);

    /** The steps that are still to do. They are put in the order of their times, and else stay as given. */
    public record StepPlan(@NotNull @Size(min = 1, max = 60) List<@NotNull @Valid PlannedStep> steps) {}

    public record PlannedStep(
            @NotNull SwitchAction action,
            @NotBlank @Size(max = 100) String place,
            @NotNull OffsetDateTime plannedAt) {}

    /** @param at now if absent, as in the records below */
    public record StepDone(@Nullable UUID id, @Nullable OffsetDateTime at) {}

    /** An earth that no step foresees, as in the repair of a fault. */
    public record Earthing(
            @Nullable UUID id,
            @NotBlank @Size(max = 100) String place,
            @NotNull Boolean on,
            @Nullable OffsetDateTime at) {}

    /** Supply is back at or below {@code node}, but not at or below {@code except}. With neither, it is back for all. */
    public record Restoration(
            @Nullable UUID id,
            @Nullable OffsetDateTime at,
            @Nullable @Size(min = 1, max = 100) String node,
            @Nullable @Size(min = 1, max = 100) String except) {}

    private final OutageStore store;
    private final Affected affected;
    private final Requests requests;
    private final AuditTrail audit;
    private final Messages messages;
    private final Sql sql;
    private final Caller caller;

    Switching(
            OutageStore store,
            Affected affected,
            Requests requests,
            AuditTrail audit,
            Messages messages,
            Sql sql,
            Caller caller) {
        this.store = store;
        this.affected = affected;
        this.requests = requests;
        this.audit = audit;
        this.messages = messages;
        this.sql = sql;
        this.caller = caller;
    }

    @Writes(TECHNICIAN)
    public Outage plan(long number, @NotNull @Valid StepPlan plan) {
        Outage outage = store.outage(number);
        if (outage.status() != OutageStatus.SCHEDULED) {
            requireOff(outage);
        }
        List<SwitchingStep> following = plan.steps().stream()
                .sorted(Comparator.comparing(step -> step.plannedAt().toInstant()))
                .map(step -> new SwitchingStep(
                        0, step.action(), step.place(), step.plannedAt().toInstant(), null, null))
                .toList();
        SwitchingStep.requireSafe(
                Stream.concat(outage.steps().stream().filter(SwitchingStep::done), following.stream())
                        .toList(),
                outage.status() == OutageStatus.OFF);
        store.putSteps(number, following);
        audit.record(outage.subject(), "outages.audit.planned", outage.title(), following.size());
        return store.outage(number);
    }

    /** The first switching off starts the outage, and the last switching on ends it. */
    @Writes(TECHNICIAN)
    public Recorded<Outage> doStep(long number, long stepNumber, @Valid StepDone done) {
        return requests.once(done.id(), List.of(number, stepNumber, done), Outage.class, () -> {
            Outage outage = store.outage(number);
            SwitchingStep step = outage.nextStep().orElseThrow(() -> Refusal.conflict("outages.steps.noneLeft"));
            if (step.number() != stepNumber) {
                throw Refusal.conflict("outages.steps.inOrder", step.number(), step.action());
            }
            Instant at = timeOf(done.at(), outage);
            if (step.action() == SwitchAction.SWITCH_ON) {
                requireNoEarth(outage);
            }
            sql.execute(
                    "update switching_step set done_at = ?, done_by = ? where outage_number = ? and number = ?",
                    at,
                    caller.name(),
                    number,
                    stepNumber);
            if (outage.status() == OutageStatus.SCHEDULED) {
                sql.execute("update outage set off_at = ? where number = ?", at, number);
            } else if (step.number() == outage.steps().size()) {
                end(outage, at);
            }
            audit.record(outage.subject(), "outages.audit.step", outage.title(), step.action(), step.place(), at);
            return store.outage(number);
        });
    }

    @Writes(TECHNICIAN)
    public Recorded<Outage> earth(long number, @Valid Earthing earthing) {
        return requests.once(earthing.id(), List.of(number, earthing), Outage.class, () -> {
            Outage outage = store.outage(number);
            requireOff(outage);
            if (earthing.on() == outage.earthsOn().stream().anyMatch(earthing.place()::equalsIgnoreCase)) {
                throw Refusal.conflict(earthing.on() ? "outages.earth.already" : "outages.earth.none", earthing.place())
                        .at("place");
            }
            Instant at = timeOf(earthing.at(), outage);
            SwitchAction action = earthing.on() ? SwitchAction.EARTH_ON : SwitchAction.EARTH_OFF;
            store.putSteps(
                    number,
                    Stream.concat(
                                    Stream.of(new SwitchingStep(0, action, earthing.place(), null, at, caller.name())),
                                    outage.steps().stream().filter(step -> !step.done()))
                            .toList());
            audit.record(outage.subject(), "outages.audit.step", outage.title(), action, earthing.place(), at);
            return store.outage(number);
        });
    }

    /** A stage may also be added to an outage that is over, since it is often written up afterwards. */
    @Writes(TECHNICIAN)
    public Recorded<Outage> restore(long number, @Valid Restoration back) {
        return requests.once(back.id(), List.of(number, back), Outage.class, () -> {
            OutageStore.Stored stored = store.get(number);
            Outage outage = stored.outage();
            boolean everyone = back.node() == null && back.except() == null;
            if (everyone || outage.status() != OutageStatus.OVER) {
                requireOff(outage);
            }
            requireNoEarth(outage);
            Instant at = timeOf(back.at(), outage.start());
            if (everyone) {
                end(outage, at);
            } else {
                stage(stored, back, at);
            }
            audit.record(
                    outage.subject(),
                    "outages.audit.restored",
                    outage.title(),
                    at,
                    everyone ? outage.where() : new Outage.Stage(at, back.node(), back.except(), 0).words());
            return store.outage(number);
        });
    }

    void planAsUsual(long number, @Nullable String node, Instant start, Instant end) {
        String place = node == null || node.isBlank() ? messages.get("outages.powerhouse") : node;
        store.putSteps(
                number,
                Arrays.stream(SwitchAction.values())
                        .map(action -> new SwitchingStep(
                                0, action, place, action.compareTo(SwitchAction.WORK) > 0 ? end : start, null, null))
                        .toList());
    }

    void requireNoEarth(Outage outage) {
        if (!outage.earthsOn().isEmpty()) {
            throw Refusal.conflict("outages.earth.stillOn", String.join(", ", outage.earthsOn()));
        }
    }

    void requirePast(String field, Instant time) {
        if (time.isAfter(caller.now().plus(SLACK))) {
            throw Refusal.invalid("outages.future", time).at(field);
        }
    }

    private void stage(OutageStore.Stored stored, Restoration back, Instant at) {
        Outage outage = stored.outage();
        if (outage.end() != null && at.isAfter(outage.end())) {
            throw Refusal.invalid("outages.stage.outside", at).at("at");
        }
        Set<Long> off = stored.customers().stream()
                .map(Customer::id)
                .filter(id -> stored.backOn().getOrDefault(id, Instant.MAX).isAfter(at))
                .collect(Collectors.toSet());
        Set<Long> restored = new HashSet<>(off);
        if (back.node() != null) {
            restored.retainAll(affected.atOrBelow("node", back.node()));
        }
        if (back.except() != null) {
            restored.removeAll(affected.atOrBelow("except", back.except()));
        }
        if (restored.isEmpty()) {
            throw Refusal.invalid("outages.stage.nobody").at(back.node() == null ? "except" : "node");
        }
        sql.execute(
                """
                insert into outage_stage (outage_number, number, restored_at, node, except_node, customer_ids, recorded_by)
                values (?, ?, ?, ?, ?, ?, ?)""",
                outage.number(),
                outage.stages().size() + 1,
                at,
                back.node(),
                back.except(),
                SqlArray.ofIds(restored),
                caller.name());
        if (outage.end() == null && restored.equals(off) && outage.nextStep().isEmpty()) {
            end(
                    outage,
                    Stream.concat(Stream.of(at), outage.stages().stream().map(Outage.Stage::at))
                            .max(Comparator.naturalOrder())
                            .orElseThrow());
        }
    }

    private void end(Outage outage, Instant at) {
        Stream.concat(outage.stages().stream().map(Outage.Stage::at), doneTimes(outage))
                .filter(at::isBefore)
                .findAny()
                .ifPresent(later -> {
                    throw Refusal.invalid("outages.tooEarly", later).at("at");
                });
        sql.execute("update outage set on_at = ? where number = ?", at, outage.number());
    }

    /** A step comes after the one before it. */
    private Instant timeOf(@Nullable OffsetDateTime given, Outage outage) {
        Instant began = outage.status() == OutageStatus.SCHEDULED ? Instant.MIN : outage.start();
        return timeOf(
                given,
                Stream.concat(Stream.of(began), doneTimes(outage))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    private Instant timeOf(@Nullable OffsetDateTime given, Instant earliest) {
        if (given == null) {
            // To the minute, like the times that people type after it.
            return Collections.max(List.of(earliest, caller.now().truncatedTo(ChronoUnit.MINUTES)));
        }
        requirePast("at", given.toInstant());
        if (given.toInstant().isBefore(earliest)) {
            throw Refusal.invalid("outages.tooEarly", earliest).at("at");
        }
        return given.toInstant();
    }

    private static Stream<Instant> doneTimes(Outage outage) {
        return outage.steps().stream().flatMap(step -> Stream.ofNullable(step.doneAt()));
    }

    private static void requireOff(Outage outage) {
        if (outage.status() != OutageStatus.OFF) {
            throw Refusal.conflict("outages.notOff", outage.status());
        }
    }
}
