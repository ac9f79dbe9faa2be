package org.tailrace.costing.studies;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.RunningCosts;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.inputs.TariffPlan;
import org.tailrace.costing.working.ConstructionCost;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.text.Refusal;

/** What no single field can say for itself. Only inputs that can be worked out are stored. */
final class InputChecks {
    private InputChecks() {}

    static void check(StudyInputs inputs, List<String> tariffCodes, Scheme scheme) {
        running(inputs.running(), scheme);
        construction(inputs, scheme);
        tariff(inputs.tariff(), tariffCodes, scheme);
        scheme.money("price.reserveHeld", inputs.price().reserveHeld());
        scheme.money("price.monthlySubsidy", inputs.price().monthlySubsidy());
        scheme.money(
                "price.overhaulCost", Objects.requireNonNullElse(inputs.price().overhaulCost(), BigDecimal.ZERO));
        scheme.money("outlook.openingCash", inputs.outlook().openingCash());
    }

    private static void running(RunningCosts costs, Scheme scheme) {
        scheme.money("running.salaries", costs.salaries());
        scheme.money("running.administration", costs.administration());
        scheme.money("running.maintenance", costs.maintenance());
        scheme.money("running.other", costs.other());
        scheme.money("running.otherIncome", costs.otherIncome());
        if (scheme.money("running.loanPayments", costs.loanPayments()).signum() > 0 && costs.loanYears() == 0) {
            throw Refusal.invalid("costing.running.noLoanYears").at("running.loanYears");
        }
    }

    private static void construction(StudyInputs inputs, Scheme scheme) {
        BuildTerms terms = inputs.construction();
        if (terms.grantPercent().add(terms.loanPercent()).compareTo(BigDecimal.valueOf(100)) > 0) {
            throw Refusal.invalid("costing.build.overFunded").at("construction.loanPercent");
        }
        if (inputs.lines().size() > StudyInputs.MOST_LINES) {
            throw Refusal.invalid("costing.line.tooMany", StudyInputs.MOST_LINES);
        }
        for (int i = 0; i < inputs.lines().size(); i++) {
            inputs.lines().get(i).check("lines[" + i + "].");
        }
        ConstructionCost.of(inputs.lines(), terms, scheme.rounding());
    }

    private static void tariff(TariffPlan plan, List<String> known, Scheme scheme) {
        scheme.money("tariff.fixedMonthly", Objects.requireNonNullElse(plan.fixedMonthly(), BigDecimal.ZERO));
        scheme.money("tariff.monthlyIncome", Objects.requireNonNullElse(plan.monthlyIncome(), BigDecimal.ZERO));
        for (String code : plan.codes()) {
            if (!known.contains(code)) {
                throw Refusal.invalid("tariffs.unknown", code).at("tariff.tariffs");
            }
        }
        if (plan.middleKwh().compareTo(plan.lifelineKwh()) <= 0) {
            throw Refusal.invalid("tariffs.check.rising", plan.lifelineKwh()).at("tariff.middleKwh");
        }
        if (!plan.answers().isEmpty() && plan.willingness().isEmpty()) {
            throw Refusal.invalid("costing.tariff.badSurvey").at("tariff.survey[0].price");
        }
    }
}
