package org.tailrace.costing.working;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailrace.calc.finance.BillOfQuantities;
import org.tailrace.calc.finance.BillOfQuantities.Outlay;
import org.tailrace.calc.finance.PlantPart;
import org.tailrace.calc.money.Rounding;
import org.tailrace.costing.inputs.BuildTerms;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.platform.text.Refusal;

/**
 * What the plant cost, and who paid.
 *
 * @param amounts of each line, in order
 * @param assets what lasts, with all overheads spread over it, so that it adds up to the total
 */
public record ConstructionCost(
        List<BigDecimal> amounts,
        BigDecimal direct,
        BigDecimal engineering,
        BigDecimal contingency,
        BigDecimal interest,
        BigDecimal total,
        BigDecimal foreign,
        BigDecimal economic,
        BigDecimal grant,
        BigDecimal loan,
        BigDecimal own,
        List<LastingAsset> assets) {
    private static final BigDecimal MOST = BigDecimal.TEN.pow(15);

    public record LastingAsset(String name, PlantPart part, int lifeYears, BigDecimal cost) {}

    public static ConstructionCost of(List<CostLine> lines, BuildTerms terms, Rounding rounding) {
        BillOfQuantities bill;
        try {
            bill = new BillOfQuantities(lines.stream().map(CostLine::work).toList());
        } catch (BillOfQuantities.BadReference bad) {
            throw Refusal.invalid(bad.isCircular() ? "costing.line.circular" : "costing.line.noGroup", bad.group())
                    .at("ofGroups");
        }
        var whole = bill.rollUp(
                terms.engineeringPercent(), terms.contingencyPercent(), terms.interestPercent(), terms.buildingYears());
        if (whole.total().total().compareTo(MOST) > 0) {
            throw Refusal.invalid("costing.line.tooMuch", MOST);
        }
        // Sums are of rounded figures, so that the paper adds up by hand.
        List<BigDecimal> amounts =
                bill.outlays().stream().map(Outlay::total).map(rounding::money).toList();
        BigDecimal direct = amounts.stream().reduce(rounding.zero(), BigDecimal::add);
        BigDecimal engineering = rounding.money(whole.engineering().total());
        BigDecimal contingency = rounding.money(whole.contingency().total());
        BigDecimal interest = rounding.money(whole.interest().total());
        BigDecimal total = direct.add(engineering).add(contingency).add(interest);
        BigDecimal grant = rounding.percentOf(terms.grantPercent(), total);
        BigDecimal loan = rounding.percentOf(terms.loanPercent(), total).min(total.subtract(grant));
        return new ConstructionCost(
                amounts,
                direct,
                engineering,
                contingency,
                interest,
                total,
                rounding.money(whole.total().foreign()),
                rounding.money(whole.beforeInterest().economic()),
                grant,
                loan,
                total.subtract(grant).subtract(loan),
                assets(lines, amounts, total, rounding));
    }

    /** A group is one asset if all of it has one life; otherwise each of its lines is. */
    private static List<LastingAsset> assets(
            List<CostLine> lines, List<BigDecimal> amounts, BigDecimal total, Rounding rounding) {
        List<CostLine> lasting =
                lines.stream().filter(line -> line.buys() != PlantPart.OVERHEAD).toList();
        Map<String, LastingAsset> direct = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            CostLine line = lines.get(i);
            if (line.buys() != PlantPart.OVERHEAD && amounts.get(i).signum() > 0) {
                boolean alike = lasting.stream()
                        .filter(other -> other.group().equalsIgnoreCase(line.group()))
                        .allMatch(other -> other.buys() == line.buys() && other.life() == line.life());
                String name = alike ? line.group() : line.group() + ": " + line.item();
                direct.merge(
                        name.toLowerCase(Locale.ROOT) + line.buys() + line.life(),
                        new LastingAsset(name, line.buys(), line.life(), amounts.get(i)),
                        (one, more) -> new LastingAsset(
                                one.name(),
                                one.part(),
                                one.lifeYears(),
                                one.cost().add(more.cost())));
            }
        }
        BigDecimal all = direct.values().stream().map(LastingAsset::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<LastingAsset> assets = new ArrayList<>();
        BigDecimal weighed = BigDecimal.ZERO;
        BigDecimal given = BigDecimal.ZERO;
        for (LastingAsset asset : direct.values()) {
            weighed = weighed.add(asset.cost());
            BigDecimal upToHere = total.multiply(weighed).divide(all, rounding.decimals(), RoundingMode.HALF_UP);
            assets.add(new LastingAsset(asset.name(), asset.part(), asset.lifeYears(), upToHere.subtract(given)));
            given = upToHere;
        }
        return assets;
    }
}
