package org.tailrace.costing.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.costing.inputs.SalesSource;
import org.tailrace.costing.inputs.StudyInputs;
import org.tailrace.costing.working.StudyOutlook;
import org.tailrace.costing.working.StudyResult;
import org.tailrace.costing.working.TariffTrial;
import org.tailrace.platform.text.Text;

/** What a study finds, in sentences that come before any table. */
public record PlainAnswers(StudyInputs inputs, StudyResult result, String currency) {
    /** {@code tone} is good, warn, bad, or empty. */
    public record Finding(Text text, String tone) {}

    private static final BigDecimal LIKELY_PERCENT = BigDecimal.valueOf(25);
    private static final BigDecimal LENDERS_COVER = new BigDecimal("1.25");

    List<Finding> at(StudyStep step) {
        return switch (step) {
            case RUNNING ->
                List.of(
                        result.needs().running().signum() == 0
                                ? say("warn", "costing.running.none")
                                : say(
                                        "",
                                        "costing.running.answer",
                                        result.needs().running(),
                                        currency));
            case SALES -> sales();
            case CONSTRUCTION ->
                inputs.lines().isEmpty()
                        ? List.of()
                        : List.of(say(
                                "",
                                "costing.build.answer",
                                result.construction().total(),
                                currency));
            case PRICE -> price();
            case TARIFF -> tariff();
            case OUTLOOK -> outlook();
            case ADOPTION ->
                Stream.of(price(), tariff(), outlook())
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
        };
    }

    private List<Finding> sales() {
        StudyResult.ExpectedSales sales = result.sales();
        if (sales.customers() == 0) {
            return noCustomers();
        }
        List<Finding> found = new ArrayList<>(List.of(say(
                "",
                "costing.sales.answer",
                sales.customers(),
                sales.firstYearKwh(),
                sales.pricedKwh(),
                inputs.sales().pricingYear())));
        if (inputs.sales().source() == SalesSource.BILLED && sales.billedMonths() < 12) {
            found.add(say("warn", "costing.sales.fewMonths", sales.billedMonths()));
        }
        if (sales.fullInYear() != null) {
            found.add(say("warn", "costing.sales.capped", sales.deliverableKwh(), sales.fullInYear()));
        }
        return found;
    }

    private List<Finding> price() {
        if (result.sales().customers() == 0) {
            return noCustomers();
        }
        StudyResult.LevelPrice price = result.at(inputs.price().level());
        List<Finding> found = new ArrayList<>();
        found.add(
                price.breakEvenPrice() == null
                        ? say("", "costing.price.answerNoKwh", price.averageBill(), currency)
                        : say("", "costing.price.answer", price.breakEvenPrice(), currency, price.averageBill()));
        found.add(say(
                "",
                "costing.price.reserve",
                result.needs().reserveForNext(),
                currency,
                result.needs().overhaulCost(),
                inputs.price().overhaulInYears()));
        if (result.needs().running().signum() == 0) {
            found.add(say("warn", "costing.running.none"));
        }
        return found;
    }

    private List<Finding> tariff() {
        TariffTrial trial = result.tariff();
        if (trial == null) {
            return noCustomers();
        }
        List<Finding> found = new ArrayList<>();
        found.add(
                switch (trial.fit()) {
                    case MET ->
                        say(
                                "good",
                                "costing.tariff.met",
                                trial.revenue(),
                                trial.requiredRevenue(),
                                currency,
                                trial.presentRevenue());
                    case PINNED_BRING_MORE ->
                        say("warn", "costing.tariff.more", trial.revenue(), trial.requiredRevenue());
                    case OUT_OF_REACH ->
                        say("bad", "costing.tariff.outOfReach", trial.revenue(), trial.requiredRevenue());
                });
        TariffTrial.Affordability means = trial.affordability();
        if (means != null) {
            found.add(say("", "costing.tariff.typical", means.typicalAfter(), currency, means.typicalBefore()));
            if (means.percentOfIncome() != null) {
                found.add(say(
                        means.overBurdened() > 0 ? "warn" : "good",
                        "costing.tariff.ofIncome",
                        means.percentOfIncome(),
                        means.overBurdened(),
                        means.households()));
            }
            BigDecimal willing = means.willingPercent();
            if (willing != null) {
                found.add(say(
                        willing.intValue() < 80 ? "warn" : "good",
                        "costing.tariff.willing",
                        willing,
                        means.averagePrice(),
                        means.acceptedPrice()));
            }
        }
        return found;
    }

    private List<Finding> outlook() {
        StudyOutlook outlook = result.outlook();
        if (outlook == null) {
            return noCustomers();
        }
        List<Finding> found = new ArrayList<>();
        found.add(
                outlook.firstYearShort() == null
                        ? say("good", "costing.outlook.lasts")
                        : say("bad", "costing.outlook.runsOut", outlook.firstYearShort()));
        found.add(say(
                outlook.chanceShortPercent().compareTo(LIKELY_PERCENT) < 0 ? "" : "warn",
                "costing.outlook.chance",
                outlook.chanceShortPercent(),
                inputs.outlook().uncertaintyPercent()));
        BigDecimal cover = outlook.lowestDebtCover();
        if (cover != null) {
            found.add(say(cover.compareTo(LENDERS_COVER) < 0 ? "warn" : "good", "costing.outlook.debtCover", cover));
        }
        return found;
    }

    private static List<Finding> noCustomers() {
        return List.of(say("warn", "costing.sales.none"));
    }

    private static Finding say(String tone, String key, @Nullable Object... values) {
        return new Finding(Text.of(key, values), tone);
    }
}
