package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.maintenance.checks.Checklists;
import org.tailrace.maintenance.checks.Due;
import org.tailrace.maintenance.checks.DueDates;
import org.tailrace.maintenance.month.UpkeepMonth;
import org.tailrace.maintenance.month.UpkeepMonths;
import org.tailrace.maintenance.plans.Hazard;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.PlanDetails;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.PlantTrait;
import org.tailrace.maintenance.plans.Schedule;
import org.tailrace.maintenance.plans.StarterPlans;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.plant.log.Gauge;
import org.tailrace.plant.log.NewHours;
import org.tailrace.plant.log.PlantLog;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Messages;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

/** Due dates, by a clock that the test moves. */
@QuarkusTest
class DueDatesTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    Plans plans;

    @Inject
    StarterPlans starters;

    @Inject
    DueDates dueDates;

    @Inject
    Checklists checklists;

    @Inject
    HazardEvents events;

    @Inject
    UpkeepMonths months;

    @Inject
    Messages messages;

    @Inject
    PlantLog log;

    private Village village;

    @BeforeEach
    void aNewScheme() {
        village = villages.create();
    }

    @Test
    void aNewSchemeHasEveryPlanAndItsFirstDayIsADaysWork() {
        assertThat(village.call(plans::all))
                .extracting(Plan::name)
                .contains(
                        "Daily patrol of the waterway",
                        "Weekly patrol of the civil works",
                        "Monthly patrol of the civil works",
                        "Weekly machine inspection",
                        "Monthly machine care",
                        "Three-monthly tasks",
                        "Six-monthly tasks",
                        "External inspection of the machines",
                        "Overhaul of the turbine and generator",
                        "Monthly line patrol",
                        "Yearly inspection of poles, transformers and meter boxes");
        assertThat(village.on("2024-12-31").call(dueDates::today))
                .extracting(Due::name)
                .containsExactly("Daily patrol of the waterway", "Weekly machine inspection");

        assertThat(village.call(() -> starters.addFor(List.of(PlantTrait.CROSSFLOW, PlantTrait.BELT))))
                .isEqualTo(2);
        assertThat(village.call(() -> starters.addFor(List.of(PlantTrait.CROSSFLOW))))
                .isZero();
    }

    @Test
    void aMonthlyRoundKeepsItsDayOfTheMonthInBikramSambat() {
        // 1 Asar 2082 was 15 June 2025, and 1 Shrawan was 17 July.
        Village nepal = villages.create(
                        "NPR", CalendarKind.BIKRAM_SAMBAT.calendar().period("2082-03"), false, null)
                .on("2025-06-15");
        Plan monthly = workshop.plan(nepal, "Monthly", Workshop.every(1, TimeStep.MONTHS));
        workshop.measure(nepal, monthly, "45");

        assertThat(nepal.call(() -> dueDates.of(List.of(monthly))).get(0).dueOn())
                .isEqualTo("2025-07-17");
    }

    @Test
    void aLaptopThatWasOffForAWeekShowsEachPlanOnce() {
        Plan daily = workshop.plan(village.on("2025-03-03"), "Daily", Workshop.every(1, TimeStep.DAYS));
        Plan weekly = workshop.plan(village.on("2025-03-03"), "Weekly", Workshop.every(1, TimeStep.WEEKS));
        workshop.measure(village.on("2025-03-03"), daily, "45");
        workshop.measure(village.on("2025-03-03"), weekly, "45");
        assertThat(why(daily, "2025-03-03")).isEmpty();
        assertThat(why(daily, "2025-03-04")).containsExactly("Due today");
        assertThat(why(weekly, "2025-03-09")).isEmpty();

        assertThat(why(daily, "2025-03-11")).containsExactly("Due today; 7 days were missed");
        assertThat(why(weekly, "2025-03-11")).containsExactly("Due since 10 Mar 2025");

        workshop.measure(village.on("2025-03-11"), daily, "45");
        workshop.measure(village.on("2025-03-11"), weekly, "62");
        assertThat(why(daily, "2025-03-11")).isEmpty();
        assertThat(due(weekly, "2025-03-11").dueOn()).isEqualTo("2025-03-18");

        // Daily: the 4th to the 10th, and the 12th to the 31st. Weekly: the 18th and the 25th; that of the 10th was
        // only late.
        UpkeepMonth march =
                village.on("2025-04-15").call(() -> months.of(village.scheme().period("2025-03")));
        assertThat(march.rounds())
                .contains(
                        new UpkeepMonth.Rounds(daily.number(), "Daily", 2, 27, 0),
                        new UpkeepMonth.Rounds(weekly.number(), "Weekly", 2, 2, 1));
        assertThat(march.stillOpen()).hasSize(1);
    }

    @Test
    void aMonthFromThe31stIsTheEndOfFebruaryAndAWithdrawnRoundDoesNotCount() {
        Plan monthly = workshop.plan(village.on("2025-01-31"), "Monthly", Workshop.every(1, TimeStep.MONTHS));
        workshop.measure(village.on("2025-01-31"), monthly, "45");
        long wrong = workshop.measure(village.on("2025-02-10"), monthly, "45").number();
        assertThat(due(monthly, "2025-02-10").dueOn()).isEqualTo("2025-03-10");

        village.on("2025-02-10").run(() -> checklists.withdraw(wrong, new Reason(null, "Wrong plan")));

        assertThat(why(monthly, "2025-02-27")).isEmpty();
        assertThat(why(monthly, "2025-02-28")).containsExactly("Due today");
    }

    @Test
    void aFloodCallsForOneRoundEvenAfterThatMorningsPatrol() {
        Village day = village.on("2025-08-12");
        Plan extra = workshop.plan(day, "Extra", new Schedule(null, null, null, null, null, List.of(Hazard.FLOOD)));
        workshop.measure(day, extra, "45");
        day.run(() -> events.record(new HazardEvents.NewEvent(UUID.randomUUID(), Hazard.STORM, null, null)));
        assertThat(why(extra, "2025-08-12")).isEmpty();

        day.run(() -> events.record(
                new HazardEvents.NewEvent(UUID.randomUUID(), Hazard.FLOOD, LocalDate.parse("2025-08-11"), null)));
        day.run(() -> events.record(new HazardEvents.NewEvent(UUID.randomUUID(), Hazard.FLOOD, null, null)));
        assertThat(why(extra, "2025-08-20")).containsExactly("Flood on 12 Aug 2025");

        workshop.measure(day, extra, "45");
        assertThat(why(extra, "2025-08-20")).isEmpty();
    }

    @Test
    void runningHoursBringAPlanDueBeforeItsDate() {
        Plan grease = workshop.plan(
                village.on("2025-03-01"), "Grease", new Schedule(3, TimeStep.MONTHS, null, 500, null, null));
        workshop.measure(village.on("2025-03-01"), grease, "45");
        hourMeter("2025-03-02", "1000");
        hourMeter("2025-03-25", "1499");
        assertThat(why(grease, "2025-03-25")).isEmpty();

        hourMeter("2025-03-26", "1520");
        assertThat(why(grease, "2025-03-26")).containsExactly("520 hours run; due every 500");

        workshop.measure(village.on("2025-03-26"), grease, "45");
        hourMeter("2025-03-27", "1540");
        assertThat(why(grease, "2025-03-27")).isEmpty();
    }

    @Test
    void timeSpentPausedIsNotMissed() {
        Plan daily = workshop.plan(village.on("2025-03-03"), "Daily", Workshop.every(1, TimeStep.DAYS));
        village.on("2025-03-03")
                .run(() -> plans.change(
                        daily.number(), new PlanDetails(null, "Daily", null, daily.schedule(), null, true)));
        assertThat(why(daily, "2025-04-01")).isEmpty();

        village.on("2025-05-01")
                .run(() -> plans.change(
                        daily.number(), new PlanDetails(null, "Daily", null, daily.schedule(), null, false)));

        assertThat(why(daily, "2025-05-01")).containsExactly("Due today");
    }

    private void hourMeter(String day, String shows) {
        village.on(day)
                .run(() -> log.record(new NewHours(
                        null,
                        List.of(new NewHours.NewHour(
                                OffsetDateTime.parse(day + "T00:00+07:00"),
                                Map.of(Gauge.HOUR_METER, new BigDecimal(shows)),
                                null)))));
    }

    private Due due(Plan plan, String day) {
        return village.on(day).call(dueDates::all).stream()
                .filter(due -> due.plan() == plan.number())
                .findFirst()
                .orElseThrow();
    }

    private List<String> why(Plan plan, String day) {
        return village.on(day)
                .as(TECHNICIAN)
                .call(() -> dueDates.today().stream()
                        .filter(due -> due.plan() == plan.number())
                        .map(due -> messages.get(due.why()))
                        .toList());
    }
}
