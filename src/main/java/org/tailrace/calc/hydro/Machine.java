package org.tailrace.calc.hydro;

/**
 * A turbine with its generator. Flows are in m³/s.
 *
 * @param generatorEfficiency with that of any belt or gear
 * @param runnerHeightM of an impulse runner above the tailwater
 * @param draftAreaM2 of a reaction turbine's draft tube at its outlet; 0 if unknown
 */
public record Machine(
        String name,
        TurbineType type,
        double designFlow,
        EfficiencyCurve efficiency,
        double generatorEfficiency,
        double ratedKw,
        double ratedKva,
        double runnerHeightM,
        double draftAreaM2) {

    public static double specificSpeed(double rpm, double shaftKw, double headM) {
        return rpm * Math.sqrt(shaftKw) / Math.pow(headM, 1.25);
    }

    public static double generatorRpm(double hertz, int poles) {
        return 120 * hertz / poles;
    }

    public double leastFlow() {
        return designFlow * efficiency.leastFlowShare();
    }

    /** The head that is left unused below the runner. */
    public double outletLossM(double flow) {
        if (type.isImpulse()) {
            return runnerHeightM;
        }
        return draftAreaM2 > 0 ? Hydraulics.velocityHead(flow / draftAreaM2) : 0;
    }

    /** Water beyond the design flow is spilled. */
    public double shaftKw(double flow, double netHeadM) {
        double taken = Math.min(flow, designFlow);
        return Hydraulics.waterKw(taken, Math.max(0, netHeadM)) * efficiency.at(taken / designFlow);
    }

    /** At the generator's terminals, and never above its rating. */
    public double kw(double flow, double netHeadM) {
        return Math.min(ratedKw, shaftKw(flow, netHeadM) * generatorEfficiency);
    }
}
