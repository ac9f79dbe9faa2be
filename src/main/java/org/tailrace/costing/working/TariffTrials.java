package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.finance.Replay;
import org.tailrace.calc.finance.TariffShape;
import org.tailrace.calc.finance.TariffSketch;
import org.tailrace.calc.finance.TariffSolver;
import org.tailrace.calc.finance.Willingness;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Prices;
import org.tailrace.costing.inputs.TariffPlan;
import org.tailrace.costing.working.TariffTrial.BillShift;
import org.tailrace.costing.working.TariffTrial.CustomerEffect;

/** Solves a design, and sees what it does to each customer. */
final class TariffTrials {
    private static final int HARDEST_HIT = 10;
    private static final double BEARABLE_SHARE = 0.05;
    private static final double ENOUGH_AGREE = 0.8;

    private final TariffPlan plan;
    private final TariffShape shape;
    private final UseYear use;
    private final boolean imagined;
    private final Replay replay;
    private final Rounding rounding;

    TariffTrials(TariffPlan plan, UseYear use, boolean imagined, Replay replay, Rounding rounding) {
        this.plan = plan;
        // With no kWh to price, a monthly charge is all that there can be.
        shape = plan.shape() != TariffShape.PRESENT && use.kwh() == 0 ? TariffShape.FLAT_MONTHLY : plan.shape();
        this.use = use;
        this.imagined = imagined;
        this.replay = replay;
        this.rounding = rounding;
    }

    TariffTrial trial(BigDecimal required, BigDecimal presentRevenue) {
        List<String> chosen =
                imagined ? List.of(use.accounts().get(0).uses().get(0).terms().tariff()) : plan.codes();
        boolean needsKwh = !imagined && shape != TariffShape.PRESENT && shape != TariffShape.FLAT_MONTHLY;
        double usualKwh = use.kwh()
                / use.accounts().stream()
                        .mapToDouble(UseYear.AccountUse::months)
                        .sum();
        Map<String, TariffSketch> sketches = new TreeMap<>();
        List<String> unmetered = new ArrayList<>();
        use.present().forEach((code, present) -> {
            if (chosen.contains(code) && needsKwh && !present.needsMeter()) {
                unmetered.add(code);
            } else if (chosen.contains(code)) {
                sketches.put(code, sketch(code, present, usualKwh));
            }
        });
        TariffSolver.Solution solved = new TariffSolver(replay, use.present(), sketches, rounding).solve(required);
        Map<Replay.Use, Replay.Priced> before = replay.priced(use.present());
        Map<Replay.Use, Replay.Priced> after = replay.priced(solved.prices());
        List<CustomerEffect> everyone = new ArrayList<>();
        List<CustomerEffect> households = new ArrayList<>();
        for (UseYear.AccountUse account : use.accounts()) {
            var effect = new CustomerEffect(
                    account.account(),
                    account.name(),
                    Figures.rounded(account.kwh() / account.months(), 1),
                    monthly(account, before),
                    monthly(account, after));
            everyone.add(effect);
            if (account.household()) {
                households.add(effect);
            }
        }
        List<BillShift> shifts = everyone.stream()
                .map(effect -> BillShift.of(
                        effect.before().doubleValue(), effect.after().doubleValue()))
                .toList();
        return new TariffTrial(
                solved.fit(),
                required,
                solved.revenue(),
                presentRevenue,
                imagined,
                use.leftOut(),
                unmetered,
                solved.prices().entrySet().stream()
                        .filter(tariff -> sketches.containsKey(tariff.getKey()))
                        .map(tariff -> new TariffTrial.DesignedTariff(tariff.getKey(), tariff.getValue()))
                        .toList(),
                Arrays.stream(BillShift.values())
                        .map(shift -> Collections.frequency(shifts, shift))
                        .toList(),
                everyone.stream()
                        .filter(effect -> !imagined && effect.extra().signum() > 0)
                        .sorted(Comparator.comparing(CustomerEffect::extra).reversed())
                        .limit(HARDEST_HIT)
                        .toList(),
                households.isEmpty() ? null : affordability(households));
    }

    private TariffSketch sketch(String code, Prices present, double usualKwh) {
        TariffPlan.ClassPrice own = shape == TariffShape.CLASSES
                ? plan.classOf(code)
                : new TariffPlan.ClassPrice(code, null, plan.kwhPrice());
        BigDecimal percent = own.percent();
        return new TariffSketch(
                shape,
                present,
                new TariffSketch.Pins(plan.fixedMonthly(), plan.cheapPrice(), own.price(), plan.topPrice()),
                List.of(plan.lifelineKwh(), plan.middleKwh()),
                percent == null ? 1 : Figures.fraction(percent),
                usualKwh);
    }

    private BigDecimal monthly(UseYear.AccountUse account, Map<Replay.Use, Replay.Priced> priced) {
        double billed = account.uses().stream()
                .mapToDouble(span ->
                        Objects.requireNonNull(priced.get(span)).withTax().doubleValue())
                .sum();
        return Figures.rounded(billed / account.months(), rounding.decimals());
    }

    private TariffTrial.Affordability affordability(List<CustomerEffect> households) {
        int fine = Figures.priceDecimals(rounding);
        CustomerEffect typical = households.stream()
                .sorted(Comparator.comparing(CustomerEffect::after))
                .toList()
                .get(households.size() / 2);
        double income = Objects.requireNonNullElse(plan.monthlyIncome(), BigDecimal.ZERO)
                .doubleValue();
        BigDecimal price = Figures.ratio(
                households.stream()
                        .mapToDouble(home -> home.after().doubleValue())
                        .sum(),
                households.stream()
                        .mapToDouble(home -> home.kwh().doubleValue())
                        .sum(),
                fine);
        Willingness survey = plan.willingness().orElse(null);
        return new TariffTrial.Affordability(
                households.size(),
                typical.before(),
                typical.after(),
                Figures.ratio(100 * typical.after().doubleValue(), income, 1),
                (int) households.stream()
                        .filter(home -> income > 0 && home.after().doubleValue() > income * BEARABLE_SHARE)
                        .count(),
                price,
                survey == null || price == null ? null : Figures.rounded(100 * survey.shareAt(price.doubleValue()), 0),
                survey == null ? null : Figures.ratio(survey.priceAcceptedBy(ENOUGH_AGREE), 1, fine));
    }
}
