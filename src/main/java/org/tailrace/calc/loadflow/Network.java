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
    public record Ohms(double r, double x) {}

    /**
     * Each phase drops {@code phase} × its own current + {@code common} × the sum of all three. Its ends may be given
     * either way round.
     *
     * @param common the neutral's or the earth's impedance, or (Z0 − Z1) / 3
     */
    public record Line(String from, String to, Set<Phase> phases, Ohms phase, Ohms common) {}

    /** Dyn11, fed at {@code from}, with one impedance for all sequences. Its no-load loss is drawn at the primary. */
    public record Transformer(
            String from,
            String to,
            double kva,
            double primaryVolts,
            double secondaryVolts,
            double rPercent,
            double xPercent,
            double noLoadLossW) {}

    /** Constant power, phase to neutral, shared equally among its phases. */
    public record Load(String node, double kw, double kvar, Set<Phase> phases) {}
}
