package org.tailrace.costing.web;

import static org.tailrace.costing.web.InputSlot.decimal;
import static org.tailrace.costing.web.InputSlot.percent;
import static org.tailrace.costing.web.InputSlot.whole;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.finance.TariffShape;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.CostLevel;
import org.tailrace.costing.inputs.OutlookPlan;
import org.tailrace.costing.inputs.PricePlan;
import org.tailrace.costing.inputs.RunningCosts;
import org.tailrace.costing.inputs.SalesPlan;
import org.tailrace.costing.inputs.SalesSource;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.inputs.TariffPlan;
import org.tailrace.costing.web.InputSlot.SlotGroup;
import org.tailrace.platform.access.Caller;
import org.tailrace.tariffs.TariffVersion;
import org.tailrace.tariffs.Tariffs;

/** The inputs of each step. The form and the paper both come from here, so the paper leaves none out. */
@Singleton
class StepForms {
    private static final int SURVEY_ROWS = 3;

    private final Tariffs tariffs;
    private final Caller caller;

    StepForms(Tariffs tariffs, Caller caller) {
        this.tariffs = tariffs;
        this.caller = caller;
    }

    List<SlotGroup> of(StudyStep step, StudyInputs inputs) {
        return switch (step) {
            case RUNNING -> running(inputs.running());
            case SALES -> sales(inputs.sales());
            case CONSTRUCTION -> construction(inputs.construction());
            case PRICE -> price(inputs.price());
            case TARIFF -> tariff(inputs.tariff());
            case OUTLOOK -> outlook(inputs.outlook());
            case ADOPTION -> List.of();
        };
    }

    private List<SlotGroup> running(RunningCosts costs) {
        return List.of(
                open(
                        "costing.running.month",
                        money("running.salaries", "costing.RunningFigure.salaries", costs.salaries()),
                        money("running.administration", "costing.RunningFigure.administration", costs.administration())
                                .hinted("costing.running.administrationHint"),
                        money("running.maintenance", "costing.RunningFigure.maintenance", costs.maintenance()),
                        money("running.other", "costing.RunningFigure.other", costs.other())),
                folded(
                        "costing.running.more",
                        percent("running.unforeseenPercent", "costing.running.unforeseen", costs.unforeseenPercent()),
                        money("running.otherIncome", "costing.RunningFigure.other_income", costs.otherIncome()),
                        money("running.loanPayments", "costing.RunningFigure.loan_payments", costs.loanPayments()),
                        whole("running.loanYears", "costing.running.loanYears", costs.loanYears())));
    }

    private List<SlotGroup> sales(SalesPlan plan) {
        Set<Period> months = new TreeSet<>(Comparator.reverseOrder());
        months.addAll(caller.calendar().between(caller.scheme().booksStart(), caller.thisPeriod()));
        months.add(plan.lastMonth());
        return List.of(
                open(
                        "costing.sales.expected",
                        InputSlot.of(
                                "radios",
                                "sales.source",
                                "costing.sales.source",
                                plan.source(),
                                List.of(SalesSource.values())),
                        InputSlot.of(
                                        "select",
                                        "sales.lastMonth",
                                        "costing.sales.lastMonth",
                                        plan.lastMonth(),
                                        List.copyOf(months))
                                .styled("if-billed"),
                        whole("sales.households", "costing.sales.households", plan.households())
                                .styled("if-households"),
                        decimal("sales.kwhPerHousehold", "costing.sales.kwhPerHousehold", null, plan.kwhPerHousehold())
                                .styled("if-households"),
                        percent("sales.growthPercent", "costing.sales.growth", plan.growthPercent()),
                        percent("sales.collectionPercent", "costing.sales.collection", plan.collectionPercent()),
                        decimal("sales.plantKw", "costing.sales.plantKw", null, plan.plantKw())
                                .hinted("costing.sales.plantKwHint")),
                folded(
                        "costing.more",
                        percent("sales.plantFactorPercent", "costing.sales.plantFactor", plan.plantFactorPercent())
                                .hinted("costing.sales.plantFactorHint"),
                        percent("sales.lossesPercent", "costing.sales.losses", plan.lossesPercent()),
                        whole("sales.pricingYear", "costing.sales.pricingYear", plan.pricingYear())
                                .hinted("costing.sales.pricingYearHint")));
    }

    private List<SlotGroup> construction(BuildTerms terms) {
        return List.of(
                open(
                        "costing.build.whoPaid",
                        percent("construction.grantPercent", "costing.build.grantShare", terms.grantPercent()),
                        percent("construction.loanPercent", "costing.build.loanShare", terms.loanPercent())
                                .hinted("costing.build.loanHint"),
                        whole("construction.ageYears", "costing.build.age", terms.ageYears())),
                folded(
                        "costing.build.more",
                        percent("construction.loanRatePercent", "costing.build.loanRate", terms.loanRatePercent()),
                        whole("construction.loanYears", "costing.build.loanYears", terms.loanYears()),
                        percent(
                                "construction.engineeringPercent",
                                "costing.build.engineering",
                                terms.engineeringPercent()),
                        percent(
                                "construction.contingencyPercent",
                                "costing.build.contingency",
                                terms.contingencyPercent()),
                        percent("construction.interestPercent", "costing.build.interestRate", terms.interestPercent()),
                        decimal("construction.buildingYears", "costing.build.years", null, terms.buildingYears())));
    }

    private List<SlotGroup> price(PricePlan plan) {
        return List.of(
                open(
                        "costing.price.choose",
                        InputSlot.of(
                                "radios",
                                "price.level",
                                "costing.price.level",
                                plan.level(),
                                List.of(CostLevel.values())),
                        money("price.overhaulCost", "costing.price.overhaulCost", plan.overhaulCost())
                                .hinted("costing.price.overhaulHint"),
                        whole("price.overhaulInYears", "costing.price.overhaulIn", plan.overhaulInYears())),
                folded(
                        "costing.price.subsidy",
                        money("price.lowerPrice", "costing.price.lowerPrice", plan.lowerPrice())
                                .hinted("costing.price.lowerHint"),
                        money("price.monthlySubsidy", "costing.price.promised", plan.monthlySubsidy())),
                folded(
                        "costing.more",
                        whole("price.overhaulEveryYears", "costing.price.overhaulEvery", plan.overhaulEveryYears()),
                        percent("price.overhaulPercent", "costing.price.overhaulPercent", plan.overhaulPercent()),
                        money("price.reserveHeld", "costing.price.reserveHeld", plan.reserveHeld()),
                        percent(
                                "price.reserveInterestPercent",
                                "costing.price.reserveInterest",
                                plan.reserveInterestPercent()),
                        percent("price.discountPercent", "costing.price.discount", plan.discountPercent()),
                        whole("price.recoveryYears", "costing.price.recoveryYears", plan.recoveryYears()),
                        InputSlot.of(
                                "check",
                                "price.recoverGrant",
                                "costing.price.recoverGrant",
                                plan.recoverGrant(),
                                List.of())));
    }

    private List<SlotGroup> tariff(TariffPlan plan) {
        List<String> codes = tariffs.latest().stream().map(TariffVersion::code).toList();
        List<InputSlot> design = new ArrayList<>();
        design.add(InputSlot.of(
                "radios", "tariff.shape", "costing.tariff.shape", plan.shape(), List.of(TariffShape.values())));
        if (!codes.isEmpty()) {
            design.add(InputSlot.of("boxes", "tariff.tariffs", "costing.tariff.which", plan.codes(), codes));
        }
        List<InputSlot> pins = new ArrayList<>(List.of(
                money("tariff.fixedMonthly", "costing.tariff.fixed", plan.fixedMonthly())
                        .hinted("costing.tariff.fixedHint")
                        .styled("pin fixed"),
                money("tariff.cheapPrice", "costing.tariff.cheap", plan.cheapPrice())
                        .styled("pin cheap"),
                money("tariff.kwhPrice", "costing.tariff.ordinary", plan.kwhPrice())
                        .styled("pin ordinary"),
                money("tariff.topPrice", "costing.tariff.top", plan.topPrice()).styled("pin blocks"),
                decimal("tariff.lifelineKwh", "costing.tariff.lifelineKwh", null, plan.lifelineKwh())
                        .styled("pin blocks"),
                decimal("tariff.middleKwh", "costing.tariff.middleKwh", null, plan.middleKwh())
                        .styled("pin blocks")));
        for (int i = 0; i < codes.size(); i++) {
            String row = "tariff.classes[" + i + "].";
            TariffPlan.ClassPrice own = plan.classOf(codes.get(i));
            pins.add(InputSlot.of("hidden", row + "tariff", "costing.tariff.which", own.tariff(), List.of()));
            pins.add(decimal(row + "price", "costing.tariff.classPrice", own.tariff(), own.price())
                    .styled("pin classes"));
            pins.add(decimal(row + "percent", "costing.tariff.classPercent", own.tariff(), own.percent())
                    .styled("pin classes"));
        }
        return List.of(
                new SlotGroup("costing.tariff.design", false, design),
                new SlotGroup("costing.tariff.pins", false, pins),
                affordability(plan));
    }

    private SlotGroup affordability(TariffPlan plan) {
        List<InputSlot> slots =
                new ArrayList<>(List.of(money("tariff.monthlyIncome", "costing.tariff.income", plan.monthlyIncome())));
        for (int i = 0; i < Math.max(SURVEY_ROWS, plan.answers().size()); i++) {
            TariffPlan.SurveyAnswer answer =
                    i < plan.answers().size() ? plan.answers().get(i) : null;
            String row = "tariff.survey[" + i + "].";
            String number = String.valueOf(i + 1);
            slots.add(decimal(
                    row + "price", "costing.tariff.surveyPrice", number, answer == null ? null : answer.price()));
            slots.add(decimal(
                    row + "percent", "costing.tariff.surveyPercent", number, answer == null ? null : answer.percent()));
        }
        return new SlotGroup("costing.tariff.means", true, slots);
    }

    private List<SlotGroup> outlook(OutlookPlan plan) {
        return List.of(folded(
                "costing.outlook.assumptions",
                money("outlook.openingCash", "costing.outlook.openingCash", plan.openingCash()),
                percent("outlook.inflationPercent", "costing.outlook.inflation", plan.inflationPercent()),
                percent("outlook.tariffRisePercent", "costing.outlook.tariffRise", plan.tariffRisePercent()),
                percent("outlook.uncertaintyPercent", "costing.outlook.uncertainty", plan.uncertaintyPercent()),
                money("outlook.economicValue", "costing.outlook.economicValue", plan.economicValue())
                        .hinted("costing.outlook.economicHint"),
                whole("outlook.draws", "costing.outlook.draws", plan.draws()),
                whole("outlook.seed", "costing.outlook.seed", plan.seed())));
    }

    private InputSlot money(String name, String label, @Nullable BigDecimal value) {
        return decimal(name, label, caller.scheme().currency(), value);
    }

    private static SlotGroup open(String title, InputSlot... slots) {
        return new SlotGroup(title, false, List.of(slots));
    }

    private static SlotGroup folded(String title, InputSlot... slots) {
        return new SlotGroup(title, true, List.of(slots));
    }
}
