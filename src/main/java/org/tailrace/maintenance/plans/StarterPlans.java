package org.tailrace.maintenance.plans;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.equipment.EquipmentKind;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.schemes.SchemeCreated;

/** The plans that a scheme starts with, from {@code starter-plans.json}. Once added they are its own, to change at will. */
@ApplicationScoped
public class StarterPlans {
    private static final String WEEKLY_INSPECTION = "machines-weekly";

    record Part(String tag, String name, EquipmentKind kind) {}

    /** @param trait the kind of plant that needs it; absent if every plant does */
    record Starter(
            String key,
            @Nullable PlantTrait trait,
            @Nullable Integer firstInDays,
            PlanDetails plan) {}

    record StarterSet(List<Part> equipment, List<Starter> plans) {}

    private final StarterSet set;
    private final Plans plans;
    private final Equipment equipment;
    private final AuditTrail audit;
    private final Sql sql;
    private final Caller caller;

    StarterPlans(Plans plans, Equipment equipment, AuditTrail audit, Json json, Sql sql, Caller caller)
            throws IOException {
        this.plans = plans;
        this.equipment = equipment;
        this.audit = audit;
        this.sql = sql;
        this.caller = caller;
        try (InputStream file = requireNonNull(StarterPlans.class.getResourceAsStream("/starter-plans.json"))) {
            set = json.read(new String(file.readAllBytes(), StandardCharsets.UTF_8), StarterSet.class);
        }
    }

    /** Adds the plans for these kinds of plant that the scheme has never had, and says how many those were. */
    @Writes(TECHNICIAN)
    public int addFor(Collection<PlantTrait> traits) {
        int added = add(traits);
        if (added > 0) {
            audit.record("maintenance-plans", "plans.audit.starters", added);
        }
        return added;
    }

    /** The kinds of plant whose plans are still to be had. */
    @Reads({TECHNICIAN, ACCOUNTANT})
    public List<PlantTrait> offered() {
        Set<String> had = plans.starters();
        return set.plans().stream()
                .filter(starter -> !had.contains(starter.key()))
                .map(Starter::trait)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    /** Gives the weekly inspection's item in this unit the plant's own range, unless somebody has changed that plan's item. */
    void fitRange(String unit, long min, long max) {
        PlanDetails starter = set.plans().stream()
                .filter(each -> each.key().equals(WEEKLY_INSPECTION))
                .findFirst()
                .orElseThrow()
                .plan();
        PlanItem usual = requireNonNull(starter.items()).stream()
                .filter(item -> unit.equals(item.unit()))
                .findFirst()
                .orElseThrow();
        Plan plan = planOf(WEEKLY_INSPECTION);
        for (PlanItem item : plan.items()) {
            if (item.equals(usual.saved(item.key(), item.place()))) {
                plans.putItem(
                        null,
                        plan.number(),
                        new PlanItem(
                                item.item(),
                                item.place(),
                                item.wording(),
                                item.equipment(),
                                unit,
                                BigDecimal.valueOf(min),
                                BigDecimal.valueOf(max),
                                false),
                        null);
            }
        }
    }

    /**
     * Gives a further generating unit the lines that the starter plans have for the first, once.
     *
     * @param suffix what its tags have after the first unit's
     */
    void addUnit(String suffix, PlantTrait turbine) {
        for (Starter starter : set.plans()) {
            List<PlanItem> copies = requireNonNull(starter.plan().items()).stream()
                    .filter(item -> "turbine".equals(item.equipment()) || "generator".equals(item.equipment()))
                    .map(item -> new PlanItem(
                            null,
                            null,
                            item.wording(),
                            item.equipment() + suffix,
                            item.unit(),
                            item.min(),
                            item.max(),
                            item.counter()))
                    .toList();
            if (!copies.isEmpty() && (starter.trait() == null || starter.trait() == turbine)) {
                Plan plan = planOf(starter.key());
                if (!plans.everNamed(plan.number(), requireNonNull(copies.get(0).equipment()))) {
                    plans.change(
                            plan.number(),
                            plan.with(Stream.concat(plan.items().stream(), copies.stream())
                                    .limit(Plans.MOST_ITEMS)
                                    .toList()));
                }
            }
        }
    }

    void furnish(@Observes SchemeCreated created) {
        add(List.of());
    }

    private Plan planOf(String starter) {
        return plans.get(
                sql.one("select number from maintenance_plan where starter = ?", row -> row.number("number"), starter));
    }

    private int add(Collection<PlantTrait> traits) {
        Set<String> had = plans.starters();
        List<Starter> wanted = set.plans().stream()
                .filter(starter ->
                        !had.contains(starter.key()) && (starter.trait() == null || traits.contains(starter.trait())))
                .toList();
        Set<String> named = wanted.stream()
                .flatMap(starter -> requireNonNull(starter.plan().items()).stream())
                .map(PlanItem::equipment)
                .collect(Collectors.toSet());
        Map<String, String> places = new HashMap<>();
        for (Part part : set.equipment()) {
            if (named.contains(part.tag())) {
                equipment.furnish(part.tag(), part.name(), part.kind());
                places.put(part.tag(), part.name());
            }
        }
        long number = sql.next("maintenance_plan", "number");
        for (Starter starter : wanted) {
            plans.insert(number++, starter.key(), content(starter, places));
        }
        return wanted.size();
    }

    /** First rounds are staggered, so that a new scheme's first list is a day's work. */
    private PlanDetails content(Starter starter, Map<String, String> places) {
        PlanDetails plan = starter.plan();
        List<PlanItem> items = new ArrayList<>();
        for (PlanItem item : requireNonNull(plan.items())) {
            items.add(item.saved(items.size() + 1, item.place() == null ? places.get(item.equipment()) : item.place()));
        }
        Integer days = starter.firstInDays();
        LocalDate first = days == null
                ? plan.schedule().later(caller.today(), 1, caller.calendar())
                : caller.today().plusDays(days);
        return new PlanDetails(
                null, plan.name(), plan.instructions(), plan.schedule().startingOn(first), items, false);
    }
}
