package org.tailrace.calc.loadflow;

import java.util.List;
import java.util.Set;

/** A radial network. Volts are line to line, and the source is ideal. */
public record Network(Source source, List<Line> lines, List<Transformer> transformers, List<Load> loads) {
    public Network {
        lines = List.copyOf(lines);
        transformers = List.copyOf(transformers);
        loads = List.copyOf(loads);
    }

    /** Where power comes in, at a share of its nominal volts. */
    public record Source(String node, double volts, double perUnit) {}

    /** Resistance and reactance. */
    public record Ohms(double r, double x) {
        public static final Ohms NONE = new Ohms(0, 0);

        public Ohms plus(Ohms other) {
            return new Ohms(r + other.r, x + other.x);
        }

        public Ohms times(double factor) {
            return new Ohms(r * factor, x * factor);
        }

        public double size() {
            return Math.hypot(r, x);
        }
    }

    /** What joins two nodes. */
    public sealed interface Branch {
        String from();

        String to();

        /** Whether a switch has taken it out. */
        boolean isOpen();
    }

    /**
     * Each phase drops {@code phase} × its own current + {@code common} × the sum of all three. Its ends may be given
     * either way round.
     *
     * @param common the neutral's or the earth's impedance, or (Z0 − Z1) / 3
     */
    public record Line(String from, String to, Set<Phase> phases, Ohms phase, Ohms common, boolean isOpen)
            implements Branch {
        public Line(String from, String to, Set<Phase> phases, Ohms phase, Ohms common) {
            this(from, to, phases, phase, common, false);
        }
    }

    /**
     * Fed at {@code from}, with one impedance for all sequences. Its no-load loss is drawn at the primary.
     *
     * @param phases of the primary. Three make a Dyn11. One or two make a single-phase unit, from that phase to the
     *     return or between the two; its volts are its windings', and its secondary is named after the first phase
     * @param tapPercent by how much the tap raises the secondary's volts
     */
    public record Transformer(
            String from,
            String to,
            Set<Phase> phases,
            double kva,
            double primaryVolts,
            double secondaryVolts,
            Ohms percent,
            double noLoadLossW,
            double tapPercent,
            boolean isOpen)
            implements Branch {}

    /** Constant power, phase to neutral, shared equally among its phases. */
    public record Load(String node, double kw, double kvar, Set<Phase> phases) {}

    /** Lines are numbered first, then transformers. */
    Branch branch(int number) {
        return number < lines.size() ? lines.get(number) : transformers.get(number - lines.size());
    }
}
