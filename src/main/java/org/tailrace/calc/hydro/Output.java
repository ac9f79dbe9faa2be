package org.tailrace.calc.hydro;

import java.util.List;

/**
 * What a plant gives at one flow, with the units that give most.
 *
 * @param flowM3s what the turbines take
 * @param kva the rating of the generators that run
 * @param losses down to the foot of the penstock; each unit has its own below that
 */
public record Output(double flowM3s, double kw, double kva, List<HeadLoss> losses, List<Running> units) {
    public static final Output STOPPED = new Output(0, 0, 0, List.of(), List.of());

    /** A unit that runs. The efficiency is its turbine's. */
    public record Running(
            String name, double flowM3s, HeadLoss outletLoss, double netHeadM, double efficiency, double kw) {}
}
