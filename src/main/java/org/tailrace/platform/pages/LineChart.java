package org.tailrace.platform.pages;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Up to four lines over evenly spaced places, drawn by the {@code lines} tag as plain SVG as wide as a phone. */
public final class LineChart {
    private static final int LEFT = 48;
    private static final int RIGHT = 352;
    private static final int TOP = 8;
    private static final int BASE = 168;
    private static final int MOST_LABELS = 6;
    private static final int MOST_STEPS = 5;

    /** A line's name, its SVG path, and the path of the values that stand alone between gaps. */
    public record Trace(Object name, String path, String dots) {}

    /** Words on an axis, and where along it they stand. */
    public record Tick(Object label, long at) {}

    private record Series(Object name, List<? extends @Nullable Number> values) {}

    private final List<?> places;
    private final List<Series> series = new ArrayList<>();
    private boolean fromZero;

    /** @param places a short label for each place; a few are shown */
    public LineChart(List<?> places) {
        this.places = places;
    }

    /** A value for each place. An absent one leaves a gap. */
    public LineChart line(Object name, List<? extends @Nullable Number> values) {
        series.add(new Series(name, values));
        return this;
    }

    /** A level line, such as a limit. */
    public LineChart level(Object name, Number value) {
        return line(name, Collections.nCopies(places.size(), value));
    }

    public LineChart fromZero() {
        fromZero = true;
        return this;
    }

    public List<Trace> traces() {
        Scale scale = scale();
        List<Trace> traces = new ArrayList<>();
        for (Series one : series) {
            StringBuilder path = new StringBuilder();
            StringBuilder dots = new StringBuilder();
            List<? extends @Nullable Number> values = one.values();
            for (int place = 0; place < values.size(); place++) {
                Number value = values.get(place);
                if (value == null) {
                    continue;
                }
                String point = across(place) + " " + scale.down(value.doubleValue());
                if (place > 0 && values.get(place - 1) != null) {
                    path.append('L').append(point);
                } else if (place + 1 < values.size() && values.get(place + 1) != null) {
                    path.append('M').append(point);
                } else {
                    dots.append('M').append(point).append("h0");
                }
            }
            traces.add(new Trace(one.name(), path.toString(), dots.toString()));
        }
        return traces;
    }

    public List<Tick> levels() {
        Scale scale = scale();
        return LongStream.rangeClosed(scale.lowest(), scale.highest())
                .mapToObj(steps -> scale.step().multiply(BigDecimal.valueOf(steps)))
                .map(level -> new Tick(level, scale.down(level.doubleValue())))
                .toList();
    }

    public List<Tick> labels() {
        int every = Math.max(1, (places.size() + MOST_LABELS - 1) / MOST_LABELS);
        return IntStream.iterate(0, place -> place < places.size(), place -> place + every)
                .mapToObj(place -> new Tick(places.get(place), across(place)))
                .toList();
    }

    private long across(int place) {
        return LEFT + Math.round((RIGHT - LEFT) * (place + 0.5) / places.size());
    }

    /** The upright axis, from one whole number of steps to another. */
    private record Scale(BigDecimal step, long lowest, long highest) {
        long down(double value) {
            return BASE - Math.round((value / step.doubleValue() - lowest) / (highest - lowest) * (BASE - TOP));
        }
    }

    private Scale scale() {
        DoubleSummaryStatistics range = series.stream()
                .flatMap(one -> one.values().stream())
                .filter(Objects::nonNull)
                .mapToDouble(Number::doubleValue)
                .summaryStatistics();
        if (fromZero || range.getCount() == 0) {
            range.accept(0);
        }
        double least = range.getMax() > range.getMin() ? (range.getMax() - range.getMin()) / MOST_STEPS : 1;
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
        BigDecimal step = IntStream.of(1, 2, 5)
                .mapToObj(times -> power.multiply(BigDecimal.valueOf(times)))
                .filter(round -> round.doubleValue() >= least)
                .findFirst()
                .orElse(power.scaleByPowerOfTen(1));
        long lowest = (long) Math.floor(range.getMin() / step.doubleValue());
        return new Scale(step.setScale(Math.max(0, step.scale())), lowest, Math.max(lowest + 1, (long)
                Math.ceil(range.getMax() / step.doubleValue())));
    }
}
