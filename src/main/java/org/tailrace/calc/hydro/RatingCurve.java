package org.tailrace.calc.hydro;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealVector;

/**
 * A river's flow by the height on its gauge: a + b h + c h², fitted by least squares.
 *
 * @param lowestM with {@code highestM}, the heights at which flow was measured
 * @param errorM3s the root of the mean squared miss
 */
public record RatingCurve(double a, double b, double c, double lowestM, double highestM, double errorM3s) {
    /** A flow that was measured at a height. */
    public record Gauging(double heightM, double flowM3s) {}

    /** It takes three different heights. */
    public static Optional<RatingCurve> fit(List<Gauging> gaugings) {
        if (gaugings.stream().map(Gauging::heightM).distinct().count() < 3) {
            return Optional.empty();
        }
        DoubleSummaryStatistics heights =
                gaugings.stream().mapToDouble(Gauging::heightM).summaryStatistics();
        Array2DRowRealMatrix powers = new Array2DRowRealMatrix(gaugings.stream()
                .map(one -> new double[] {1, one.heightM(), one.heightM() * one.heightM()})
                .toArray(double[][]::new));
        RealVector flows = new ArrayRealVector(
                gaugings.stream().mapToDouble(Gauging::flowM3s).toArray());
        RealVector terms = new QRDecomposition(powers).getSolver().solve(flows);
        return Optional.of(new RatingCurve(
                terms.getEntry(0),
                terms.getEntry(1),
                terms.getEntry(2),
                heights.getMin(),
                heights.getMax(),
                powers.operate(terms).getDistance(flows) / Math.sqrt(gaugings.size())));
    }

    /** A parabola turns, but a river does not: beyond its turning point the flow is held level. */
    public double flow(double heightM) {
        double height = heightM;
        if (c != 0) {
            double turning = -b / (2 * c);
            height = c > 0 ? Math.max(height, turning) : Math.min(height, turning);
        }
        return Math.max(0, a + b * height + c * height * height);
    }

    /** Otherwise the gaugings contradict each other. */
    public boolean rises() {
        return flow(highestM) > flow(lowestM) + 1e-9;
    }

    /** Within the gauged heights, or a tenth of their range beyond them. */
    public boolean covers(double heightM) {
        double beyond = (highestM - lowestM) / 10;
        return heightM >= lowestM - beyond && heightM <= highestM + beyond;
    }
}
