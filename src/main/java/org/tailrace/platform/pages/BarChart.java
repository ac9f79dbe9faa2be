package org.tailrace.platform.pages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A small bar chart, drawn by the {@code bars} tag as plain SVG. */
public record BarChart(List<Bar> bars) {
    private static final int STEP = 40;
    private static final int BASE = 120;
    private static final int TALLEST = 100;

    /** A bar and where it stands. */
    public record Bar(String label, BigDecimal value, int left, int height) {
        public int top() {
            return BASE - height;
        }

        public int middle() {
            return left + STEP / 2;
        }
    }

    /** Values below zero get no bar, only their figure. */
    public static <T> BarChart of(List<T> points, Function<T, String> label, Function<T, BigDecimal> value) {
        double highest = points.stream()
                .mapToDouble(point -> value.apply(point).doubleValue())
                .max()
                .orElse(0);
        List<Bar> bars = new ArrayList<>();
        for (T point : points) {
            double share = highest > 0 ? Math.max(0, value.apply(point).doubleValue()) / highest : 0;
            bars.add(new Bar(
                    label.apply(point), value.apply(point), bars.size() * STEP, (int) Math.round(share * TALLEST)));
        }
        return new BarChart(bars);
    }

    public int width() {
        return Math.max(bars.size(), 12) * STEP;
    }
}
