package org.tailrace.plant.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.LineChart;
import org.tailrace.platform.text.Text;

/** A heading with its remarks, figures, chart and table, each of which may be absent. The page and the printout share it. */
public final class Section {
    /** {@code style} is good, warn or bad for a notice, and empty for plain words. */
    public record Remark(Object text, String style) {}

    /** A figure and what it is. */
    public record Fact(Text label, Object value) {}

    /** A named value for each place of a plot. */
    public record Series(Text name, List<? extends @Nullable Number> values) {}

    /** Lines for a page. Paper gets the first of them as bars, and the second as a line across them. */
    public record Plot(Text title, List<?> places, List<Series> series) {
        static Plot of(Text title, List<?> places, String nameKey, List<Double> values) {
            return new Plot(title, places, List.of()).and(nameKey, values);
        }

        Plot and(String nameKey, List<? extends @Nullable Number> values) {
            List<Series> more = new ArrayList<>(series);
            more.add(new Series(Text.of(nameKey), values));
            return new Plot(title, places, more);
        }

        Plot level(String nameKey, double value) {
            return and(nameKey, Collections.nCopies(places.size(), value));
        }

        public LineChart lines() {
            LineChart chart = new LineChart(places).fromZero();
            series.forEach(one -> chart.line(one.name(), one.values()));
            return chart;
        }
    }

    /** A row of the table: its name, then its figures. */
    public record Line(Object name, List<Object> figures, boolean flagged) {}

    private final Text title;
    private final List<Remark> remarks = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Plot> plots = new ArrayList<>();
    private final List<Text> headings = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    Section(String key, @Nullable Object... values) {
        title = Text.of(key, values);
    }

    Section say(String key, @Nullable Object... values) {
        return notice("", Text.of(key, values));
    }

    Section notice(String style, Object text) {
        remarks.add(new Remark(text, style));
        return this;
    }

    /** One without a value is left out. */
    Section fact(String key, @Nullable Object value) {
        return fact(Text.of(key), value);
    }

    Section fact(Text label, @Nullable Object value) {
        if (value != null) {
            facts.add(new Fact(label, value));
        }
        return this;
    }

    Section plot(Plot plot) {
        plots.add(plot);
        return this;
    }

    Section columns(String... keys) {
        Arrays.stream(keys).map(Text::of).forEach(headings::add);
        return this;
    }

    Section row(Object name, @Nullable Object... figures) {
        return flaggedRow(false, name, figures);
    }

    Section flaggedRow(boolean flagged, Object name, @Nullable Object... figures) {
        List<Object> shown = new ArrayList<>();
        for (Object figure : figures) {
            shown.add(Objects.requireNonNullElse(figure, ""));
        }
        lines.add(new Line(name, shown, flagged));
        return this;
    }

    public Text title() {
        return title;
    }

    public List<Remark> remarks() {
        return remarks;
    }

    public List<Fact> facts() {
        return facts;
    }

    public List<Plot> plots() {
        return plots;
    }

    public List<Text> headings() {
        return headings;
    }

    public List<Line> lines() {
        return lines;
    }
}
