package org.tailrace.network.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.network.Pole;
import org.tailrace.network.Wiring;
import org.tailrace.platform.text.Text;

/** The network as plain SVG, north up where most poles have a position, else as a tree from its source. */
public record Drawing(boolean isMap, long height, List<Mark> marks, long scaleMetres, long scaleWidth) {
    static final int MOST_POLES = 5_000;
    private static final int WIDTH = 440;
    private static final int MARGIN = 36;
    private static final int TALLEST = 520;
    private static final int MOST_LABELS = 24;

    /**
     * A pole, and the line to it from the one that feeds it.
     *
     * @param tone good, fair, bad or off
     * @param shape source, transformer or pole
     */
    public record Mark(
            String name,
            long x,
            long y,
            long fromX,
            long fromY,
            String tone,
            String shape,
            boolean isSpur,
            boolean isLabelled,
            Text about) {
        public long left() {
            return x - 6;
        }

        public long top() {
            return y - 6;
        }
    }

    /** @param flows absent where there is no solution, which leaves the drawing without colour */
    static Drawing of(Situation situation, @Nullable DayFlows flows, int hour) {
        Wiring wiring = situation.wiring();
        Feeder feeder = wiring.feeder();
        List<Pole> placed = IntStream.range(0, feeder.size())
                .mapToObj(place -> wiring.pole(wiring.name(place)))
                .filter(Pole::hasPosition)
                .toList();
        boolean isMap = placed.size() > 1 && 2 * placed.size() >= feeder.size();
        double[][] at = isMap ? byPosition(wiring, placed.get(0)) : asTree(feeder);
        DoubleSummaryStatistics across =
                Arrays.stream(at).mapToDouble(point -> point[0]).summaryStatistics();
        DoubleSummaryStatistics down =
                Arrays.stream(at).mapToDouble(point -> point[1]).summaryStatistics();
        double wide = across.getMax() - across.getMin();
        double tall = down.getMax() - down.getMin();
        double fitX = (WIDTH - 2 * MARGIN) / Math.max(wide, 1);
        double fitY = TALLEST / Math.max(tall, 1);
        double scaleX = isMap ? Math.min(fitX, fitY) : Math.min(fitX, 90);
        double scaleY = isMap ? scaleX : Math.min(fitY, 40);
        for (double[] point : at) {
            point[0] = WIDTH / 2.0 + (point[0] - across.getMin() - wide / 2) * scaleX;
            point[1] = MARGIN + (point[1] - down.getMin()) * scaleY;
        }
        long metres = (long) Math.max(1, Math.pow(10, Math.floor(Math.log10(WIDTH / 2.0 / scaleX))));
        return new Drawing(
                isMap,
                Math.round(tall * scaleY) + 2 * MARGIN + 8,
                marks(situation, flows, hour, at),
                metres,
                Math.round(metres * scaleX));
    }

    private static List<Mark> marks(Situation situation, @Nullable DayFlows flows, int hour, double[][] at) {
        Feeder feeder = situation.wiring().feeder();
        BitSet feeds = new BitSet();
        IntStream.range(1, feeder.size())
                .forEach(place -> feeds.set(feeder.node(place).parent()));
        boolean labelEnds = feeder.size() - feeds.cardinality() <= MOST_LABELS;
        List<Mark> marks = new ArrayList<>();
        for (int place = 0; place < feeder.size(); place++) {
            Feeder.Node node = feeder.node(place);
            double[] from = at[Math.max(0, node.parent())];
            String tone = "off";
            Text about = Text.of("network.drawing.unknown", node.name());
            if (flows != null && place < feeder.live()) {
                int pole = place;
                double lowest = flows.poleLowest(place, hour);
                double highest = node.phases().stream()
                        .mapToDouble(phase -> flows.polePerUnit(pole, phase, hour))
                        .max()
                        .orElseThrow();
                double used = 100
                        * Math.max(1 - lowest, highest - 1)
                        / situation.rules().limitPercent();
                tone = used > 1 ? "bad" : used > 0.5 ? "fair" : "good";
                about = Text.of("network.drawing.pole", node.name(), Math.round(lowest * node.baseVolts()));
            }
            marks.add(new Mark(
                    node.name(),
                    Math.round(at[place][0]),
                    Math.round(at[place][1]),
                    Math.round(from[0]),
                    Math.round(from[1]),
                    tone,
                    place == 0 ? "source" : feeder.isTransformer(place) ? "transformer" : "pole",
                    node.phases().size() < 3,
                    place == 0 || (labelEnds && !feeds.get(place)),
                    about));
        }
        return marks;
    }

    /** In metres east and south. A pole without a position is drawn on a neighbour that has one. */
    private static double[][] byPosition(Wiring wiring, Pole origin) {
        double[][] at = new double[wiring.feeder().size()][];
        for (int place = 0; place < at.length; place++) {
            double[] above =
                    place == 0 ? new double[2] : at[wiring.feeder().node(place).parent()];
            at[place] = wiring.pole(wiring.name(place))
                    .offsetFrom(origin)
                    .map(offset -> new double[] {offset.east(), -offset.north()})
                    .orElseGet(above::clone);
        }
        return at;
    }

    /** A column for each end of a line, and a row for each step from the source. */
    private static double[][] asTree(Feeder feeder) {
        int[] ends = new int[feeder.size()];
        for (int place = ends.length - 1; place > 0; place--) {
            ends[place] = Math.max(1, ends[place]);
            ends[feeder.node(place).parent()] += ends[place];
        }
        int[] nextColumn = new int[ends.length];
        double[][] at = new double[ends.length][];
        at[0] = new double[] {ends[0] / 2.0, 0};
        for (int place = 1; place < ends.length; place++) {
            int parent = feeder.node(place).parent();
            nextColumn[place] = nextColumn[parent];
            nextColumn[parent] += ends[place];
            at[place] = new double[] {nextColumn[place] + ends[place] / 2.0, at[parent][1] + 1};
        }
        return at;
    }
}
