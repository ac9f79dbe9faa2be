package org.tailrace.calc.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tailrace.calc.finance.BillOfQuantities.Work;
import org.tailrace.calc.finance.CivilStructure.Dimension;

class CostsTest {
    @Test
    void aLargerVillagePaysLessForEachKwh() {
        assertThat(UnitCost.of(300, n("15"), n("800"), n("10"), n("5"), n("95")))
                .isEqualTo(new UnitCost(n("80.00"), n("40.00"), n("920.00"), n("0.2044"), n("3.07"), n("0.2152")));
        assertThat(UnitCost.of(1_000, n("40"), n("2240"), n("10"), n("5"), n("100")))
                .isEqualTo(new UnitCost(n("224.00"), n("112.00"), n("2576.00"), n("0.0644"), n("2.58"), n("0.0644")));
        assertThat(UnitCost.of(0, n("40"), n("800"), n("10"), n("5"), n("100")).costPerKwh())
                .isNull();
    }

    @Test
    void theDirectCostRollsUpWithInterestDuringConstruction() {
        var whole = new BillOfQuantities(List.of(sum("All", "100950", null))).rollUp(n("15"), n("10"), n("8"), n("3"));
        assertThat(whole.beforeInterest().total()).isEqualByComparingTo("126187.5");
        assertThat(whole.interest().total()).isEqualByComparingTo("12114");
    }

    @Test
    void aPercentageFollowsItsGroupsAndTheirCurrencies() {
        var bill = new BillOfQuantities(List.of(
                share("Camp", "10", "civil", "Machines"), sum("Civil", "600", null), sum("Machines", "400", n("100"))));
        assertThat(bill.outlays().get(0).total()).isEqualByComparingTo("100");
        assertThat(bill.outlays().get(0).foreign()).isEqualByComparingTo("40");
        assertThat(bill.rollUp(n("0"), n("0"), n("0"), n("0")).total().economic())
                .isEqualByComparingTo("1034"); // 0.9 × 660 + 440
    }

    @Test
    void aPercentageCannotReferToItselfOrToNothing() {
        assertThatThrownBy(() -> new BillOfQuantities(List.of(share("A", "10", "B"), share("B", "10", "A"))))
                .isInstanceOfSatisfying(
                        BillOfQuantities.BadReference.class,
                        bad -> assertThat(bad.isCircular()).isTrue());
        assertThatThrownBy(() -> new BillOfQuantities(List.of(share("A", "10", "C"))))
                .isInstanceOfSatisfying(
                        BillOfQuantities.BadReference.class,
                        bad -> assertThat(bad.isCircular()).isFalse());
    }

    @Test
    void quantitiesFollowFromSize() {
        Map<Dimension, Double> flow = Map.of(Dimension.FLOW, 7.5);
        assertQuantities(CivilStructure.SETTLING_BASIN, flow, 0.001, 4_448, 1_114);
        assertQuantities(CivilStructure.HEAD_TANK, flow, 0.001, 3_291, 834);
        assertQuantities(
                CivilStructure.WEIR, Map.of(Dimension.HEIGHT, 10.0, Dimension.LENGTH, 30.0), 0.001, 5_793, 4_202);
    }

    /** The worked plant of EGAT's feasibility course, which rounds to one or two figures. */
    @Test
    void theOtherStructuresMatchTheWorkedPlant() {
        Map<Dimension, Double> tunnel = Map.of(Dimension.FLOW, 7.5, Dimension.DIAMETER, 2.2, Dimension.LENGTH, 2_000.0);
        assertQuantities(CivilStructure.INTAKE, tunnel, 0.07, 700, 400, 14, 6);
        assertQuantities(CivilStructure.HEADRACE_TUNNEL, tunnel, 0.02, 14_000, 5_400, 46);
        assertQuantities(CivilStructure.OUTLET, tunnel, 0.07, 1_100, 170, 6);
        assertQuantities(
                CivilStructure.PENSTOCK,
                Map.of(Dimension.DIAMETER, 1.8, Dimension.LENGTH, 100.0, Dimension.HEIGHT, 60.0),
                0.04,
                2_400,
                570,
                10,
                31);
        assertQuantities(
                CivilStructure.SPILLWAY,
                Map.of(Dimension.DIAMETER, 0.8, Dimension.LENGTH, 100.0),
                0.09,
                680,
                190,
                6,
                12);
        assertQuantities(
                CivilStructure.POWERHOUSE, Map.of(Dimension.FLOW, 7.5, Dimension.HEIGHT, 56.9), 0.03, 3_000, 1_200, 79);
    }

    private static void assertQuantities(
            CivilStructure structure, Map<Dimension, Double> size, double tolerance, double... expected) {
        List<Double> found = List.copyOf(structure.quantities(size).values());
        for (int i = 0; i < expected.length; i++) {
            assertThat(found.get(i)).as(structure + " " + i).isCloseTo(expected[i], within(expected[i] * tolerance));
        }
    }

    private static Work sum(String group, String amount, BigDecimal foreignPercent) {
        return new Work(group, n(amount), List.of(), foreignPercent);
    }

    private static Work share(String group, String percent, String... of) {
        return new Work(group, n(percent), List.of(of), null);
    }

    private static BigDecimal n(String value) {
        return new BigDecimal(value);
    }
}
