package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.COMMITTEE;
import static org.tailrace.platform.access.Role.MANAGER;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.tailrace.approvals.Approvals;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.maintenance.equipment.Equipment;
import org.tailrace.maintenance.equipment.Item;
import org.tailrace.maintenance.equipment.ItemDetails;
import org.tailrace.maintenance.plans.Plan;
import org.tailrace.maintenance.plans.Plans;
import org.tailrace.maintenance.plans.PlantTrait;
import org.tailrace.maintenance.plans.StarterPlans;
import org.tailrace.maintenance.plans.TimeStep;
import org.tailrace.maintenance.repairs.ExpectedCost;
import org.tailrace.maintenance.repairs.PlannedRepairs;
import org.tailrace.maintenance.repairs.RepairDetails;
import org.tailrace.maintenance.stores.DeliveryCost;
import org.tailrace.maintenance.stores.NewStockMovement;
import org.tailrace.maintenance.stores.Purchase;
import org.tailrace.maintenance.stores.StockCount;
import org.tailrace.maintenance.stores.StockParts;
import org.tailrace.maintenance.stores.StockValues;
import org.tailrace.maintenance.stores.Stores;
import org.tailrace.maintenance.work.NewLabour;
import org.tailrace.maintenance.work.NewWorkOrder;
import org.tailrace.maintenance.work.Priority;
import org.tailrace.maintenance.work.SignOffs;
import org.tailrace.maintenance.work.WorkCosts;
import org.tailrace.maintenance.work.WorkDone;
import org.tailrace.maintenance.work.WorkOrders;
import org.tailrace.maintenance.work.WorkPayment;
import org.tailrace.maintenance.work.WorkRules;

/** The store is stocked and counted, a landslide takes the committee's approval to mend, and the next five years are planned. */
final class StoresStory implements Story {
    private static final String BANK = StandardAccount.BANK.code();

    private final Stores stores = DemoDay.service(Stores.class);
    private final StockParts parts = DemoDay.service(StockParts.class);
    private final WorkCosts costs = DemoDay.service(WorkCosts.class);
    private final PlannedRepairs repairs = DemoDay.service(PlannedRepairs.class);

    @Override
    public void on(DemoDay day) {
        if (day.is(0, 3)) {
            day.by(MANAGER, this::setUp);
        } else if (day.isDay(10)) {
            day.by(TECHNICIAN, () -> {
                use(Spare.GREASE, 1);
                use(Spare.DIESEL, 8);
            });
        } else if (day.isDay(17)) {
            day.by(
                    ACCOUNTANT,
                    () -> Stream.of(Spare.GREASE, Spare.DIESEL)
                            .filter(spare -> parts.get(spare.number()).low())
                            .forEach(spare -> buy(spare, Purchase.PAID, BigDecimal.valueOf(100 + day.month(), 2))));
        } else if (day.is(12, 20)) {
            day.by(
                    TECHNICIAN,
                    () -> stores.count(new StockCount(
                            UUID.randomUUID(),
                            parts.all().stream()
                                    .map(part -> new StockCount.Counted(
                                            part.number(),
                                            part.number() == Spare.INSULATOR.number()
                                                    ? part.inStock().subtract(BigDecimal.ONE)
                                                    : part.inStock()))
                                    .toList(),
                            "Yearly count")));
        } else if (day.is(8, 12)) {
            mendLandslide(day);
        } else if (day.is(22, 12)) {
            day.by(ACCOUNTANT, this::lookAhead);
        }
    }

    private void setUp() {
        costs.setRules(new WorkRules(new BigDecimal("100"), new BigDecimal("1.50")));
        DemoDay.service(StarterPlans.class).addFor(List.of(PlantTrait.TRANSFORMER));
        for (Spare spare : Spare.values()) {
            parts.add(spare.details);
            buy(spare, Purchase.OPENING, BigDecimal.ONE);
        }
        Equipment equipment = DemoDay.service(Equipment.class);
        Map<String, Long> assets = Map.of(
                "intake", 1L, "canal", 1L, "powerhouse", 1L, "turbine", 2L, "generator", 2L, "lines", 3L, "poles", 3L);
        assets.forEach((tag, asset) -> {
            Item item = equipment.get(tag);
            equipment.change(
                    tag,
                    new ItemDetails(
                            null,
                            item.name(),
                            item.kind(),
                            asset == 2 ? "Powerhouse" : null,
                            null,
                            null,
                            null,
                            null,
                            asset,
                            false));
        });
    }

    private void use(Spare spare, int quantity) {
        stores.issue(new NewStockMovement(
                UUID.randomUUID(),
                spare.number(),
                BigDecimal.valueOf(quantity),
                null,
                spare.details.equipment(),
                null));
    }

    private void buy(Spare spare, Purchase purchase, BigDecimal priceRise) {
        BigDecimal amount = spare.price
                .multiply(BigDecimal.valueOf(spare.lot))
                .multiply(priceRise)
                .setScale(2, RoundingMode.HALF_UP);
        DemoDay.service(StockValues.class)
                .price(
                        stores.receive(spare.moving(spare.lot)).result().number(),
                        new DeliveryCost(
                                UUID.randomUUID(), amount, purchase, spare.details.supplier(), null, BANK, null, null));
    }

    private void mendLandslide(DemoDay day) {
        long order = day.as(
                TECHNICIAN,
                () -> DemoDay.service(WorkOrders.class)
                        .open(
                                new NewWorkOrder(
                                        null,
                                        "Rebuild six metres of canal wall",
                                        "A slip took the outer wall above the forebay.",
                                        "canal",
                                        Priority.URGENT,
                                        "Somchai Vong",
                                        null),
                                null)
                        .result()
                        .number());
        day.by(ACCOUNTANT, () -> costs.estimate(order, new WorkCosts.Estimate(null, new BigDecimal("160"))));
        day.by(COMMITTEE, () -> {
            Approvals approvals = DemoDay.service(Approvals.class);
            approvals.approve(approvals
                    .waitingFor("work-order", "work-order:" + order)
                    .orElseThrow()
                    .number());
        });
        day.by(
                ACCOUNTANT,
                () -> costs.pay(
                        order,
                        new WorkPayment(UUID.randomUUID(), null, new BigDecimal("135"), "Village masons", null, BANK)));
        day.by(TECHNICIAN, () -> {
            DemoDay.service(WorkDone.class)
                    .addLabour(order, new NewLabour(UUID.randomUUID(), "Somchai Vong", null, null, "07:00", "16:30"));
            DemoDay.service(SignOffs.class)
                    .signOff(
                            order,
                            new SignOffs.SignOff(
                                    UUID.randomUUID(), "Rebuilt in stone and mortar, with a drain behind it", null));
        });
    }

    private void lookAhead() {
        int year = repairs.thisYear();
        plan(new RepairDetails(null, "Repaint the penstock", "penstock", year + 1, 4, null, null), "180", false);
        plan(
                new RepairDetails(
                        null,
                        "Change both turbine bearings",
                        "turbine",
                        year + 2,
                        3,
                        Spare.BEARING.number(),
                        BigDecimal.valueOf(2)),
                "20",
                false);
        plan(new RepairDetails(null, "Replace ten wooden poles", "poles", year + 2, null, null, null), "350", false);
        plan(new RepairDetails(null, "New runner", "turbine", year + 4, null, null, null), "1400", true);
        for (Plan plan : DemoDay.service(Plans.class).all()) {
            if (plan.schedule().step() == TimeStep.YEARS) {
                int every = requireNonNull(plan.schedule().every());
                repairs.costPlan(
                        plan.number(),
                        new ExpectedCost(BigDecimal.valueOf(every > 2 ? 2_600 : 45L * every), every > 2));
            }
        }
    }

    private void plan(RepairDetails repair, String cost, boolean fromReserve) {
        repairs.costRepair(repairs.add(repair).result().number(), new ExpectedCost(new BigDecimal(cost), fromReserve));
    }
}
