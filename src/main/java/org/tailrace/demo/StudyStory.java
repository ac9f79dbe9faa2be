package org.tailrace.demo;

import static java.math.BigDecimal.TEN;
import static java.math.BigDecimal.ZERO;
import static org.tailrace.platform.access.Role.MANAGER;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.TariffShape;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.PricePlan;
import org.tailrace.costing.inputs.StudyChange;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.inputs.TariffPlan;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.StudyAdoptions;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.studies.WorkedStudy;
import org.tailrace.costing.working.MonthlyNeeds;
import org.tailrace.costing.working.StudyResult;

/** After a year the manager makes a tariff study, and the committee adopts a small rise. */
final class StudyStory implements Story {
    private final TariffStudies studies = DemoDay.service(TariffStudies.class);

    @Override
    public void on(DemoDay day) {
        if (day.is(11, 10)) {
            long number = day.as(
                    MANAGER,
                    () -> studies.start(new NewStudy(null, "After our first year", null))
                            .result()
                            .number());
            day.by(MANAGER, () -> fillIn(number));
            day.approved(
                    MANAGER,
                    () -> DemoDay.service(StudyAdoptions.class)
                            .propose(
                                    number,
                                    new StudyAdoptions.AdoptionRequest(
                                            null,
                                            day.period().last().plusDays(1),
                                            "The overhaul will cost more than we thought.")));
        }
    }

    /** The village may be of any size, so the overhaul is made up to need a rise of about 6%. */
    private void fillIn(long number) {
        WorkedStudy first = studies.worked(number);
        StudyInputs inputs = first.study().inputs();
        StudyResult.ExpectedSales sales = first.result().sales();
        double collected =
                Objects.requireNonNull(first.result().tariff()).presentRevenue().doubleValue()
                        / sales.billedMonths()
                        * Figures.fraction(inputs.sales().collectionPercent());
        MonthlyNeeds needs = first.result().needs();
        double overhaul =
                Math.max(0.1 * collected, 1.09 * collected - needs.running().doubleValue());
        studies.change(
                number,
                new StudyChange(
                        null,
                        null,
                        null,
                        null,
                        null,
                        new PricePlan(
                                CostLevel.RUNNING,
                                Figures.rounded(120 * overhaul, -2).setScale(0),
                                10,
                                10,
                                TEN,
                                inputs.price().reserveHeld(),
                                ZERO,
                                TEN,
                                20,
                                true,
                                ZERO,
                                null),
                        new TariffPlan(
                                TariffShape.PRESENT,
                                List.of("HOME", "SHOP"),
                                null,
                                null,
                                null,
                                null,
                                TEN,
                                BigDecimal.valueOf(50),
                                null,
                                BigDecimal.valueOf(220),
                                null),
                        null));
    }
}
