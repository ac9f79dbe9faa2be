package org.tailrace.calc.loadflow;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An unbalanced load flow by backward and forward sweeps: currents are summed towards the source, then drops are
 * taken away from it. Each sweep is linear in the number of nodes.
 */
public final class LoadFlow {
    private static final double SETTLED_PER_UNIT = 1e-10;
    private static final int MOST_SWEEPS = 500;

    private final Feeder feeder;
    private final Phasors power;
    private final Phasors volts;
    private final Phasors amps;
    private final double[] ironWatts;
    private final double[] lossWatts;

    /** @throws UnsolvableNetwork if it is not one radial network, or cannot carry its load */
    public static Flows solve(Network network) {
        return solve(new Feeder(network), network.loads());
    }

    /** For one tree under many loads, which take the place of its network's own. */
    public static Flows solve(Feeder feeder, List<Network.Load> loads) {
        return new LoadFlow(feeder, loads).settle();
    }

    private LoadFlow(Feeder feeder, List<Network.Load> loads) {
        this.feeder = feeder;
        Network network = feeder.network();
        power = new Phasors(feeder.size());
        volts = new Phasors(feeder.size());
        amps = new Phasors(feeder.size());
        ironWatts = new double[feeder.size()];
        lossWatts = new double[feeder.size()];
        loads.forEach(this::draw);
        for (int place = 1; place < feeder.live(); place++) {
            if (network.branch(feeder.node(place).branch()) instanceof Network.Transformer unit) {
                draw(new Network.Load(unit.from(), unit.noLoadLossW() / 1_000, 0, unit.phases()));
                ironWatts[place] = unit.noLoadLossW();
            }
        }
        double held = feeder.node(0).baseVolts() * network.source().perUnit();
        for (int phase = 0; phase < 3; phase++) {
            volts.re[phase] = held * Math.cos(-2 * Math.PI * phase / 3);
            volts.im[phase] = held * Math.sin(-2 * Math.PI * phase / 3);
        }
    }

    private void draw(Network.Load load) {
        int place = feeder.place(load.node(), load.phases());
        for (Phase phase : load.phases()) {
            power.re[3 * place + phase.index] +=
                    load.kw() * 1_000 / load.phases().size();
            power.im[3 * place + phase.index] +=
                    load.kvar() * 1_000 / load.phases().size();
        }
    }

    private Flows settle() {
        dropVolts();
        String weakest = feeder.node(0).name();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            sumAmps();
            double change = dropVolts();
            if (change < SETTLED_PER_UNIT) {
                return new Flows(feeder, volts, amps, lossWatts);
            }
            if (sweep == 0) {
                // Later sweeps of an overloaded network are noise; the first still shows where it sags.
                weakest = mostDropped();
            }
        }
        throw new UnsolvableNetwork(UnsolvableNetwork.Flaw.OVERLOADED, weakest);
    }

    private void sumAmps() {
        for (int i = 0; i < 3 * feeder.live(); i++) {
            boolean draws = power.re[i] != 0 || power.im[i] != 0;
            double squared = draws ? volts.re[i] * volts.re[i] + volts.im[i] * volts.im[i] : 1;
            amps.re[i] = (power.re[i] * volts.re[i] + power.im[i] * volts.im[i]) / squared;
            amps.im[i] = (power.re[i] * volts.im[i] - power.im[i] * volts.re[i]) / squared;
        }
        for (int place = feeder.live() - 1; place > 0; place--) {
            int above = 3 * feeder.node(place).parent();
            Coupling coupling = feeder.coupling(place);
            for (int phase = 0; phase < 3; phase++) {
                if (coupling == null) {
                    amps.add(above + phase, 3 * place + phase, 1);
                } else if (coupling.feeds(phase)) {
                    amps.add(above + phase, 3 * place + phase, coupling.gain());
                    if (coupling.otherEnd(phase) != Coupling.RETURN) {
                        amps.add(above + coupling.otherEnd(phase), 3 * place + phase, -coupling.gain());
                    }
                }
            }
        }
    }

    /** Returns the largest change, per unit. */
    private double dropVolts() {
        double change = 0;
        for (int place = 1; place < feeder.live(); place++) {
            Feeder.Node node = feeder.node(place);
            Coupling coupling = feeder.coupling(place);
            Network.Ohms own = node.phase();
            Network.Ohms common = node.common();
            double sumRe = amps.sumRe(place);
            double sumIm = amps.sumIm(place);
            double moved = 0;
            double lost = ironWatts[place];
            for (int phase = 0; phase < 3; phase++) {
                int i = 3 * place + phase;
                double dropRe = own.r() * amps.re[i] - own.x() * amps.im[i] + common.r() * sumRe - common.x() * sumIm;
                double dropIm = own.r() * amps.im[i] + own.x() * amps.re[i] + common.r() * sumIm + common.x() * sumRe;
                double re = passedOn(volts.re, 3 * node.parent(), phase, coupling) - dropRe;
                double im = passedOn(volts.im, 3 * node.parent(), phase, coupling) - dropIm;
                moved = Math.max(moved, Math.abs(re - volts.re[i]) + Math.abs(im - volts.im[i]));
                volts.re[i] = re;
                volts.im[i] = im;
                lost += dropRe * amps.re[i] + dropIm * amps.im[i];
            }
            lossWatts[place] = lost;
            change = Math.max(change, moved / node.baseVolts());
        }
        return change;
    }

    private static double passedOn(double[] volts, int above, int phase, @Nullable Coupling coupling) {
        if (coupling == null) {
            return volts[above + phase];
        }
        int other = coupling.otherEnd(phase);
        return coupling.gain() * (volts[above + phase] - (other == Coupling.RETURN ? 0 : volts[above + other]));
    }

    private String mostDropped() {
        double[] dropped = new double[feeder.live()];
        int worst = 0;
        for (int place = 1; place < feeder.live(); place++) {
            Feeder.Node node = feeder.node(place);
            double most = Math.max(amps.size(3 * place), Math.max(amps.size(3 * place + 1), amps.size(3 * place + 2)));
            dropped[place] = dropped[node.parent()]
                    + most * (node.phase().r() + node.phase().x()) / node.baseVolts();
            worst = dropped[place] > dropped[worst] ? place : worst;
        }
        return feeder.node(worst).name();
    }
}
