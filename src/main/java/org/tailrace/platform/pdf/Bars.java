package org.tailrace.platform.pdf;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bar chart in grey, with each bar's figure above it and its label below. */
public final class Bars extends Block {
    private static final float LETTERING = 0.7f;
    private static final int LEAST_PLACES = 6;

    private record Point(
            Object label,
            @Nullable BigDecimal value,
            @Nullable Number mark) {}

    private final List<Point> points = new ArrayList<>();
    private final float tallest;

    /** @param tallest the height of the tallest bar, in points */
    public Bars(float tallest) {
        this.tallest = tallest;
    }

    /** A value below zero gets its figure but no bar; an absent one gets neither. */
    public Bars bar(Object label, @Nullable BigDecimal value) {
        return bar(label, value, null);
    }

    /** With a line across its place at the height of the mark, such as a limit. */
    public Bars bar(Object label, @Nullable BigDecimal value, @Nullable Number mark) {
        points.add(new Point(label, value, mark));
        return this;
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        if (points.isEmpty()) {
            return List.of();
        }
        double highest = points.stream()
                .mapToDouble(point -> Math.max(size(point.value()), size(point.mark())))
                .max()
                .orElse(0);
        float step = width / Math.max(points.size(), LEAST_PLACES);
        List<Strip> figures = points.stream()
                .map(point -> lettering(point.value(), type, step))
                .toList();
        List<Strip> labels = points.stream()
                .map(point -> lettering(point.label(), type, step))
                .toList();
        float above = tallest + figures.get(0).height();
        float below = (float) labels.stream().mapToDouble(Strip::height).max().orElse(0);
        return List.of(new Strip(above + below, (page, left, top) -> {
            float base = top - above;
            for (int i = 0; i < points.size(); i++) {
                float x = left + i * step;
                float height = highest > 0 ? (float) (size(points.get(i).value()) / highest * tallest) : 0;
                if (height > 0) {
                    page.setGrayFill(0.6f);
                    page.rectangle(x + step * 0.18f, base, step * 0.64f, height);
                    page.fill();
                    page.setGrayFill(0);
                }
                Number mark = points.get(i).mark();
                if (mark != null && highest > 0) {
                    Strip.rule(page, x, base + (float) (size(mark) / highest * tallest), step, 1);
                }
                figures.get(i).draw(page, x + 1, base + height + figures.get(i).height());
                labels.get(i).draw(page, x + 1, base);
            }
            Strip.rule(page, left, base, step * points.size(), 0.4f);
        }));
    }

    private static double size(@Nullable Number value) {
        return value == null ? 0 : Math.max(0, value.doubleValue());
    }

    private static Strip lettering(@Nullable Object value, Typesetter type, float step) {
        return Strip.of(Words.of(value).scaled(LETTERING).centred().oneLine().layOut(type, Math.max(1, step - 2)));
    }
}
