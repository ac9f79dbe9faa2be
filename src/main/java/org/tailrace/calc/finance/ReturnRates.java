package org.tailrace.calc.finance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Finds every internal rate of return above −99%. The net present value is a polynomial in 1 / (1 + rate), which has at
 * most one root between two of its turning points. Stepping through rates instead would miss roots that lie close.
 */
final class ReturnRates {
    private static final double LEAST_FACTOR = 1e-9;
    private static final double MOST_FACTOR = 100;
    private static final double TOUCHING = 1e-13;
    private static final int MOST_TRIES = 100_000;

    private ReturnRates() {}

    static List<Double> of(double[] flows) {
        return roots(flows).stream().map(factor -> 1 / factor - 1).sorted().toList();
    }

    private static List<Double> roots(double[] terms) {
        double largest = Arrays.stream(terms).map(Math::abs).max().orElse(0);
        // Scaled, and without leading zeros, so that high powers neither overflow nor vanish.
        double[] scaled = Arrays.stream(terms)
                .dropWhile(term -> term == 0)
                .map(term -> term / largest)
                .toArray();
        if (Arrays.stream(scaled).allMatch(term -> term >= 0)
                || Arrays.stream(scaled).allMatch(term -> term <= 0)) {
            return List.of();
        }
        var value = new PolynomialFunction(scaled);
        var size = new PolynomialFunction(Arrays.stream(scaled).map(Math::abs).toArray());
        List<Double> ends = new ArrayList<>(roots(value.polynomialDerivative().getCoefficients()));
        ends.add(MOST_FACTOR);
        List<Double> roots = new ArrayList<>();
        double from = LEAST_FACTOR;
        double before = value.value(from) / size.value(from);
        for (double to : ends) {
            double after = value.value(to) / size.value(to);
            if (Math.abs(after) < TOUCHING) {
                after = 0;
                roots.add(to);
            } else if (before * after < 0) {
                roots.add(new BrentSolver(1e-14, 1e-18, 0)
                        .solve(MOST_TRIES, x -> value.value(x) / size.value(x), from, to));
            }
            from = to;
            before = after;
        }
        return roots.stream().filter(root -> root < MOST_FACTOR).toList();
    }
}
