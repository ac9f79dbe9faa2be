package org.tailrace.maintenance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tailrace.accounting.vouchers.ExpenseCategory;
import org.tailrace.accounting.vouchers.NewSupplierBill;
import org.tailrace.accounting.vouchers.SupplierBills;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Schedule;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.maintenance.repairs.ExpectedCost;
import org.tailrace.maintenance.repairs.FiveYearPlan;
import org.tailrace.maintenance.repairs.FiveYearPlans;
import org.tailrace.maintenance.repairs.PlannedRepairs;
import org.tailrace.maintenance.repairs.RepairDetails;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.maintenance.work.SignOffs;
import org.tailrace.platform.requests.Reason;
import org.tailrace.testing.Printout;
import org.tailrace.testing.ServerTest;
import org.tailrace.testing.Village;
import org.tailrace.testing.Villages;

@QuarkusTest
class FiveYearPlanTest extends ServerTest {
    @Inject
    Villages villages;

    @Inject
    Workshop workshop;

    @Inject
    FiveYearPlans fiveYears;

    @Inject
    PlannedRepairs repairs;

    @Inject
    Stores stores;

    @Inject
    SupplierBills bills;

    @Inject
    SignOffs signOffs;

    @Inject
    TariffStudies studies;

    private Village village;
    private long painting;

    /** On 1 April 2025, after three months of books. */
    @BeforeEach
    void aSchemeWithAPast() {
        village = villages.create().on("2025-02-10");
        long belt = workshop.part(village, "Belt", 0, 0);
        workshop.price(village, workshop.deliver(village, belt, "4"), "100.00", Purchase.OPENING);
        village.run(() -> stores.issue(Workshop.moving(belt, "1")));
        village.run(() -> bills.record(new NewSupplierBill(
                UUID.randomUUID(),
                LocalDate.parse("2025-02-10"),
                ExpenseCategory.MAINTENANCE,
                null,
                new BigDecimal("30"),
                "Work party",
                null,
                null,
                null,
                false)));
        village = village.on("2025-04-01");
        Plan inspection = workshop.plan(
                village,
                "Inspection",
                new Schedule(2, TimeStep.YEARS, LocalDate.parse("2026-06-01"), null, null, null));
        village.run(() -> repairs.costPlan(inspection.number(), new ExpectedCost(new BigDecimal("200"), false)));
        painting = repair(new RepairDetails(null, "Paint", "penstock", 2026, 3, null, null), "300", false);
        repair(new RepairDetails(null, "Runner", "turbine", 2028, null, belt, new BigDecimal("3")), "1500", true);
    }

    @Test
    void eachYearAddsUpItsRoundsRepairsPartsAndEverydayUpkeep() {
        FiveYearPlan plan = village.call(fiveYears::get);

        // Every year has 30 × 12/3 of everyday upkeep and a belt at 25; 2028 has three belts.
        assertThat(plan.years())
                .extracting(year -> year.upkeep().toPlainString())
                .containsExactly("145.00", "645.00", "145.00", "395.00", "445.00");
        assertThat(plan.years())
                .extracting(year -> year.fromReserve().toPlainString())
                .containsExactly("0.00", "0.00", "0.00", "1500.00", "0.00");
        assertThat(Printout.of(
                                "five-year-plan",
                                village.api().get("maintenance/five-years/pdf").asByteArray())
                        .picture()
                        .text())
                .contains("Runner (from the reserve)");
    }

    @Test
    void itFeedsTheBudgetAndTheTariffStudy() {
        assertThat(village.as(ACCOUNTANT)
                        .call(() -> fiveYears.toBudget(2026))
                        .line("5200")
                        .orElseThrow()
                        .yearly())
                .isEqualTo("645.00");

        long study = village.call(
                () -> studies.start(new NewStudy(null, null, null)).result().number());
        StudyInputs inputs = village.as(ACCOUNTANT)
                .call(() -> studies.fill(study, FigureSource.REPAIR_PLAN))
                .inputs();

        assertThat(inputs.running().maintenance()).isEqualTo("29.58"); // 1,775 over 60 months
        assertThat(inputs.price().overhaulCost()).isEqualTo("1500.00");
        assertThat(inputs.price().overhaulInYears()).isEqualTo(3);
    }

    @Test
    void aRepairThatIsPutOffMovesOnAndItsRepeatsCountFromWhenItIsDone() {
        village = village.on("2027-03-01");
        assertThat(yearsOfPainting()).containsExactly(1, 0, 0, 1, 0);

        long order = village.as(TECHNICIAN).call(() -> repairs.start(painting)).number();
        assertThat(village.as(TECHNICIAN).call(() -> repairs.start(painting)).number())
                .isEqualTo(order);
        village = village.on("2028-03-01");
        assertThat(yearsOfPainting()).containsExactly(0, 0, 1, 0, 0);

        village.run(() -> signOffs.cancel(order, new Reason(null, "No paint")));
        assertThat(yearsOfPainting()).containsExactly(1, 0, 0, 1, 0);
    }

    @Test
    void aTechnicianSeesThePlanWithoutMoney() {
        FiveYearPlan plan = village.as(TECHNICIAN).call(fiveYears::get);

        assertThat(plan.lines()).extracting(FiveYearPlan.PlanLine::title).contains("Inspection", "Paint", "Belt");
        assertThat(plan.lines())
                .allMatch(line -> line.each() == null && line.years().stream().allMatch(need -> need.amount() == null));
        assertThat(plan.years()).allMatch(year -> year.upkeep() == null && year.fromReserve() == null);
    }

    private List<Integer> yearsOfPainting() {
        return village.call(fiveYears::get).lines().stream()
                .filter(line -> line.title().equals("Paint"))
                .flatMap(line -> line.years().stream())
                .map(need -> need.quantity().intValue())
                .toList();
    }

    private long repair(RepairDetails details, String cost, boolean fromReserve) {
        long number =
                village.as(TECHNICIAN).call(() -> repairs.add(details).result().number());
        village.as(ACCOUNTANT)
                .run(() -> repairs.costRepair(number, new ExpectedCost(new BigDecimal(cost), fromReserve)));
        return number;
    }
}
