package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.checks.BlankChecklist;
import org.tailrace.maintenance.checks.Checklist;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.checks.NewChecklist;
import org.tailrace.maintenance.plans.Hazard;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.work.NewLabour;
import org.tailrace.maintenance.work.SignOffs;
import org.tailrace.maintenance.work.WorkDone;

/** The technician walks the rounds, finds a fault now and then, and mends it with parts from the store. */
final class RoundsStory implements Story {
    private static final int DAYS_TO_MEND = 3;

    /** What goes wrong at one item of equipment, and how it is mended. */
    private record Fault(
            int month,
            String equipment,
            String wording,
            String remark,
            String mended,
            @Nullable Spare spare) {}

    private record Job(
            long order,
            LocalDate on,
            String mended,
            @Nullable Spare spare) {}

    private final List<Fault> faults = new ArrayList<>(List.of(
            new Fault(
                    2,
                    "penstock",
                    "No water sprays",
                    "The third joint drips",
                    "Tightened the flange and packed it",
                    null),
            new Fault(5, "drive", "Belts are dry", "Two belts are cracked", "Fitted a new set of belts", Spare.BELTS),
            new Fault(7, "lines", "No branch", "Bamboo on the line near the temple", "Cut the bamboo back", null),
            new Fault(
                    11,
                    "poles",
                    "No insulator",
                    "Broken by a catapult, near the school",
                    "Changed the insulator",
                    Spare.INSULATOR),
            new Fault(
                    14,
                    "controller",
                    "The ballast takes",
                    "One element stays cold",
                    "Fitted a new element",
                    Spare.ELEMENT),
            new Fault(
                    16,
                    "canal",
                    "No wet patch",
                    "Seeping below the big tree",
                    "Dug out the crab holes and puddled them with clay",
                    null),
            new Fault(
                    19,
                    "drive",
                    "Belts are dry",
                    "Frayed along one edge",
                    "Fitted a new set of belts, and lined the pulleys up",
                    Spare.BELTS),
            new Fault(
                    21, "poles", "No insulator", "Cracked, by the market", "Changed the insulator", Spare.INSULATOR)));
    private final List<Job> jobs = new ArrayList<>();
    private final Checklists checklists = DemoDay.service(Checklists.class);
    private final Random random = new Random(19);
    private @Nullable Plan patrol;
    private int days;
    private boolean wearing;
    private double bearingWear;

    @Override
    public void on(DemoDay day) {
        day.by(TECHNICIAN, () -> {
            if (day.date().getMonthValue() == 8 && day.isDay(11)) {
                DemoDay.service(HazardEvents.class)
                        .record(new HazardEvents.NewEvent(
                                UUID.randomUUID(), Hazard.FLOOD, null, "The river came over the weir's wing wall"));
            }
            // Asking what is due every day would slow the demo, so all but the daily patrol wait for one day a week.
            if (days % 7 == 1 && !day.isDaysAgo(1)) {
                checklists
                        .due()
                        .forEach(blank -> fill(
                                day,
                                blank.plan(),
                                blank.version(),
                                blank.items().stream()
                                        .map(BlankChecklist.Question::asked)
                                        .toList()));
            } else if (random.nextInt(25) > 0) {
                patrol = patrol == null ? DemoDay.service(Plans.class).get(1) : patrol;
                fill(day, patrol.number(), patrol.version(), patrol.items());
            }
            jobs.stream().filter(job -> job.on().equals(day.date())).forEach(job -> mend(job));
        });
        days++;
        // A bearing wears out in the first year, and its successor is running hot as the demo opens.
        wearing |= day.is(9, 1) || day.isDaysAgo(21);
        bearingWear = wearing ? bearingWear + 0.7 : 0;
    }

    private void fill(DemoDay day, long plan, int version, List<PlanItem> items) {
        Map<Integer, Fault> found = new HashMap<>();
        List<NewChecklist.Answer> answers = new ArrayList<>();
        for (PlanItem item : items) {
            Fault fault = faults.stream()
                    .filter(next -> next.month() <= day.month()
                            && next.equipment().equals(item.equipment())
                            && item.wording().startsWith(next.wording()))
                    .findFirst()
                    .orElse(null);
            if (fault != null) {
                faults.remove(fault);
                found.put(item.key(), fault);
            }
            answers.add(
                    item.measured()
                            ? new NewChecklist.Answer(item.key(), null, measure(item), null)
                            : new NewChecklist.Answer(
                                    item.key(), fault == null, null, fault == null ? null : fault.remark()));
        }
        Checklist done = checklists
                .submit(new NewChecklist(UUID.randomUUID(), plan, version, null, answers, null))
                .result();
        for (Checklist.Line line : done.items()) {
            Long order = line.workOrder();
            Fault fault = found.get(line.asked().key());
            if (order != null && fault != null) {
                jobs.add(new Job(order, day.date().plusDays(DAYS_TO_MEND), fault.mended(), fault.spare()));
            } else if (order != null && day.month() < 12) {
                jobs.add(new Job(
                        order,
                        day.date().plusDays(DAYS_TO_MEND),
                        "Fitted a new bearing; the old one was pitted",
                        Spare.BEARING));
            }
        }
    }

    private BigDecimal measure(PlanItem item) {
        if (item.counter()) {
            return BigDecimal.valueOf("diesel".equals(item.equipment()) ? 310 + days / 4 : 24_000 + days * 23L);
        }
        double noise = random.nextDouble();
        return BigDecimal.valueOf(
                        switch (requireNonNull(item.unit())) {
                            case "°C" -> 42 + 3 * noise + ("turbine".equals(item.equipment()) ? bearingWear : 0);
                            case "bar" -> 2.9 + 0.1 * noise;
                            case "V" -> item.max() == null ? 212 + 4 * noise : 228 + 5 * noise;
                            case "Hz" -> 49.8 + 0.5 * noise;
                            case "MΩ" -> 40 + 30 * noise;
                            case "Ω" -> 5 + 4 * noise;
                            default -> 18 + 6 * noise;
                        })
                .setScale(1, RoundingMode.HALF_UP);
    }

    private void mend(Job job) {
        WorkDone work = DemoDay.service(WorkDone.class);
        Spare spare = job.spare();
        if (spare != null) {
            work.issuePart(job.order(), spare.moving(1));
        }
        wearing &= spare != Spare.BEARING;
        work.addLabour(
                job.order(),
                new NewLabour(
                        UUID.randomUUID(), "Bounmy Keo", null, BigDecimal.valueOf(2 + random.nextInt(4)), null, null));
        DemoDay.service(SignOffs.class)
                .signOff(job.order(), new SignOffs.SignOff(UUID.randomUUID(), job.mended(), null));
    }
}
