package org.tailrace.calc.loadflow;

import java.util.BitSet;

/** The impedance behind each node, which sets what a short circuit draws and how far a starting motor dips the volts. */
public final class Stiffness {
    /** A fault is taken with the volts 5% low and the metal at 80 °C, so that its current is the smallest likely. */
    private static final double FAULT_VOLTS = 0.95;

    private static final double HOT_METAL = 1.24;
    private static final double STARTING_POWER_FACTOR = 0.35;

    private final Feeder feeder;
    /** To a balanced current. */
    private final Network.Ohms[] balanced;
    /** To a current in one phase and the return. */
    private final Network.Ohms[] loop;

    /** @param generator behind each phase of the source, before its regulator has acted */
    public Stiffness(Feeder feeder, Network.Ohms generator) {
        this.feeder = feeder;
        balanced = new Network.Ohms[feeder.size()];
        loop = new Network.Ohms[feeder.size()];
        balanced[0] = generator;
        loop[0] = generator;
        for (int place = 1; place < feeder.size(); place++) {
            Feeder.Node node = feeder.node(place);
            Network.Ohms behind = balanced[node.parent()];
            Network.Ohms loopBehind = loop[node.parent()];
            Coupling coupling = feeder.coupling(place);
            if (coupling != null) {
                double squared = coupling.gain() * coupling.gain();
                // A winding between two phases has both of their wires in its loop.
                loopBehind = coupling.primary().size() == 1 ? loopBehind.times(squared) : behind.times(2 * squared);
                behind = behind.times(3 * squared);
            }
            balanced[place] = behind.plus(node.phase());
            loop[place] = loopBehind.plus(node.phase()).plus(node.common());
        }
    }

    /** Of a fault to the return and one between two phases. Infinite where nothing limits it. */
    public double smallestFaultAmps(int place) {
        Feeder.Node node = feeder.node(place);
        double volts = FAULT_VOLTS * node.baseVolts();
        double toReturn = volts / hot(loop[place]);
        return node.phases().size() == 1
                ? toReturn
                : Math.min(toReturn, Math.sqrt(3) * volts / (2 * hot(balanced[place])));
    }

    /** The share of a node's current that flows in the wire above its transformer; 1 where a line feeds it. */
    public double passedBack(int place) {
        Coupling coupling = feeder.coupling(place);
        return coupling == null ? 1 : coupling.gain();
    }

    /**
     * The share of its volts that each node loses, on the motor's phases, while a motor starts. The stalled motor is a
     * fixed impedance, and a node dips as far as the point where its path leaves the motor's.
     *
     * @param startingKva what the motor would draw at nominal volts
     */
    public double[] dips(int motor, double startingKva) {
        boolean threePhase = feeder.node(motor).phases().size() == 3;
        double size = (threePhase ? 3 : 1) / (startingKva * 1_000);
        Network.Ohms stalled = new Network.Ohms(
                size * STARTING_POWER_FACTOR, size * Math.sqrt(1 - STARTING_POWER_FACTOR * STARTING_POWER_FACTOR));
        Network.Ohms whole = stalled.plus(perUnit(threePhase ? balanced : loop, motor));
        double[] dips = new double[feeder.size()];
        BitSet onPath = new BitSet();
        boolean inReturn = !threePhase;
        for (int place = motor; place >= 0; place = feeder.node(place).parent()) {
            Network.Ohms beyond =
                    whole.plus(perUnit(inReturn ? loop : balanced, place).times(-1));
            dips[place] = Math.max(0, 1 - beyond.size() / whole.size());
            onPath.set(place);
            Coupling coupling = feeder.coupling(place);
            inReturn &= coupling == null || coupling.primary().size() == 1;
        }
        for (int place = onPath.nextClearBit(0); place < dips.length; place = onPath.nextClearBit(place + 1)) {
            dips[place] = dips[feeder.node(place).parent()];
        }
        return dips;
    }

    /** On a base of one volt-ampere in each phase. */
    private Network.Ohms perUnit(Network.Ohms[] ohms, int place) {
        double volts = feeder.node(place).baseVolts();
        return ohms[place].times(1 / (volts * volts));
    }

    private static double hot(Network.Ohms ohms) {
        return Math.hypot(HOT_METAL * ohms.r(), ohms.x());
    }
}
