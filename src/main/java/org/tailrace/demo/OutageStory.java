package org.tailrace.demo;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.reliability.Cause;
import org.tailrace.maintenance.complaints.ComplaintKind;
import org.tailrace.maintenance.complaints.Complaints;
import org.tailrace.maintenance.complaints.NewComplaint;
import org.tailrace.maintenance.outages.FaultRecord;
import org.tailrace.maintenance.outages.NewOutage;
import org.tailrace.maintenance.outages.Outage;
import org.tailrace.maintenance.outages.Outages;
import org.tailrace.maintenance.outages.Switching;
import org.tailrace.metering.fitting.NewAccuracyCheck;

/** Faults, most of them in the rains; tree cutting twice a year; and a few complaints. Each is written up by noon. */
final class OutageStory implements Story {
    private static final List<String> VILLAGES = List.of("U0", "R0", "T0", "M0");

    private final Outages outages = DemoDay.service(Outages.class);
    private final Switching switching = DemoDay.service(Switching.class);
    private final Complaints complaints = DemoDay.service(Complaints.class);
    private final Households households;
    private long scheduled;

    OutageStory(Households households) {
        this.households = households;
    }

    @Override
    public void on(DemoDay day) {
        int month = day.date().getMonthValue();
        if (PlantLogStory.intakeIsBlockedOn(day.date())) {
            fault(
                    day,
                    day.date().atTime(1, 35),
                    135,
                    null,
                    Cause.BLOCKED_INTAKE,
                    "Leaves blocked the rack, and the plant tripped.",
                    "Raked the rack clear.");
        }
        if (day.isDay(17) && month % 2 == 0) {
            fault(
                    day,
                    day.date().minusDays(1).atTime(21, 40),
                    150 + 25 * month,
                    village(day),
                    Cause.TREES,
                    "A branch fell on the line.",
                    "Cut the tree back.");
        }
        if (day.isDay(23) && month >= 6 && month <= 9) {
            storm(day);
        }
        if (day.isDay(8) && month % 6 == 5 && day.month() < DemoVillage.MONTHS) {
            schedule(day, day.date().plusDays(6));
        }
        if (day.isDay(14) && scheduled > 0) {
            cutTrees(day);
        }
        if (day.isDay(9) && day.month() % 3 == 1) {
            complaint(day);
        }
        if (day.isDaysAgo(1)) {
            schedule(day, day.date().plusDays(6));
            failedMeter(day);
        }
    }

    private long fault(
            DemoDay day,
            LocalDateTime start,
            int minutes,
            @Nullable String node,
            Cause cause,
            String what,
            String repair) {
        long number = day.as(TECHNICIAN, () -> {
            Outage outage = outages.record(new NewOutage(
                            null, day.at(start), day.at(start.plusMinutes(minutes)), false, node, cause, what))
                    .result();
            return outages.describe(
                            outage.number(), new FaultRecord(cause, what, "Rain", null, null, null, null, repair))
                    .number();
        });
        day.by(MANAGER, () -> outages.approve(number));
        return number;
    }

    /** Everything trips, and all but one village is back before the log's next hour. */
    private void storm(DemoDay day) {
        LocalDateTime start = day.date().minusDays(1).atTime(19, 10);
        long number = fault(
                day,
                start,
                14 * 60,
                null,
                Cause.STORM,
                "Lightning tripped the main breaker.",
                "Replaced an arrester and a fuse.");
        day.by(
                TECHNICIAN,
                () -> switching.restore(
                        number, new Switching.Restoration(null, day.at(start.plusMinutes(35)), null, village(day))));
    }

    private void schedule(DemoDay day, LocalDate date) {
        day.by(TECHNICIAN, () -> {
            scheduled = outages.record(new NewOutage(
                            null,
                            day.at(date.atTime(8, 0)),
                            day.at(date.atTime(11, 0)),
                            true,
                            village(day),
                            null,
                            "Cutting trees along the line"))
                    .result()
                    .number();
            if (!day.isDaysAgo(1)) {
                outages.giveNotice(scheduled);
            }
        });
    }

    private void cutTrees(DemoDay day) {
        int[] minutes = {5, 10, 20, 25, 140, 150};
        day.by(TECHNICIAN, () -> {
            for (int step = 0; step < minutes.length; step++) {
                switching.doStep(
                        scheduled,
                        step + 1L,
                        new Switching.StepDone(
                                null, day.at(day.date().atTime(8, 0).plusMinutes(minutes[step]))));
            }
        });
        scheduled = 0;
    }

    private void complaint(DemoDay day) {
        boolean dim = day.month() % 2 == 0;
        long number = complain(
                day,
                households.get(5 + day.month() / 3),
                dim ? ComplaintKind.VOLTAGE : ComplaintKind.NO_SUPPLY,
                dim ? "The lamps are dim in the evening." : "No light since last night, but the neighbours have.");
        day.by(
                TECHNICIAN,
                () -> complaints.close(
                        number,
                        new Complaints.ComplaintOutcome(
                                null,
                                dim ? "Tightened a loose joint at the pole." : "Replaced the fuse in the meter box.")));
    }

    /** Its correction is left for the visitor. */
    private void failedMeter(DemoDay day) {
        long number = complain(
                day,
                households.get(2),
                ComplaintKind.METER,
                "The bills have risen, but the mill runs no more than before.");
        day.by(
                TECHNICIAN,
                () -> complaints.test(
                        number,
                        new NewAccuracyCheck(
                                null, day.date(), null, new BigDecimal("5"), new BigDecimal("5.2"), null)));
    }

    private long complain(DemoDay day, Household household, ComplaintKind kind, String words) {
        return day.as(
                CLERK,
                () -> complaints
                        .record(new NewComplaint(null, household.account, kind, null, words))
                        .result()
                        .number());
    }

    private static String village(DemoDay day) {
        return VILLAGES.get((day.month() + day.month() / 4) % VILLAGES.size());
    }
}
