package org.tailrace.network.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.LineSpan;
import org.tailrace.network.Wiring;
import org.tailrace.platform.pages.LineChart;
import org.tailrace.platform.text.Text;

/** The volts along the way from the source to one pole, at one hour. */
public record Profile(int hour, List<Stop> stops) {
    private static final int SAMPLES = 60;

    /** Volts are from phase to neutral, and absent for a phase that the pole lacks. */
    public record Stop(String node, double metres, double nominalVolts, Map<Phase, Double> volts) {}

    static Profile of(DayFlows flows, String to, int hour) {
        Wiring wiring = flows.situation().wiring();
        List<Stop> stops = new ArrayList<>();
        double metres = 0;
        for (int place : wiring.feeder().pathTo(wiring.place(to))) {
            metres += place > 0 && wiring.feeding(place) instanceof LineSpan span ? wiring.metres(span) : 0;
            Feeder.Node node = wiring.feeder().node(place);
            Map<Phase, Double> volts = new EnumMap<>(Phase.class);
            node.phases().forEach(phase -> volts.put(phase, flows.polePerUnit(place, phase, hour) * node.baseVolts()));
            stops.add(new Stop(node.name(), metres, node.baseVolts(), volts));
        }
        return new Profile(hour, stops);
    }

    /** In percent of nominal, so that it runs on through a transformer. The chart's places are evenly spaced. */
    LineChart chart(NetworkRules rules) {
        double length = stops.get(stops.size() - 1).metres();
        List<Double> distances = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(step -> length * ((double) step / SAMPLES))
                .toList();
        LineChart chart = new LineChart(
                distances.stream().map(metres -> Figures.rounded(metres, 0)).toList());
        for (Phase phase : Phase.values()) {
            List<@Nullable Double> percents = new ArrayList<>();
            distances.forEach(metres -> percents.add(percentAt(metres, phase)));
            chart.line(Text.of("network.phase", phase.name()), percents);
        }
        return chart.level(Text.of("network.profile.limit"), 100 * rules.least());
    }

    private @Nullable Double percentAt(double metres, Phase phase) {
        int before = 0;
        while (before < stops.size() - 1 && stops.get(before + 1).metres() <= metres) {
            before++;
        }
        Stop near = stops.get(before);
        Stop far = stops.get(Math.min(before + 1, stops.size() - 1));
        Double nearVolts = near.volts().get(phase);
        Double farVolts = far.volts().get(phase);
        if (nearVolts == null || farVolts == null) {
            return null;
        }
        double share = far.metres() > near.metres() ? (metres - near.metres()) / (far.metres() - near.metres()) : 0;
        return 100 * (nearVolts + share * (farVolts - nearVolts)) / near.nominalVolts();
    }
}
