package org.tailrace.calc.finance;

/** Turns one sum into equal payments at the end of each year. Rates are fractions: 0.1 is 10%. */
public final class Annuity {
    private Annuity() {}

    /** The yearly payment that repays 1 with its interest. */
    public static double capitalRecovery(double rate, int years) {
        return sinkingFund(rate, years) + rate;
    }

    /** The yearly deposit that grows to 1. */
    public static double sinkingFund(double rate, int years) {
        return rate == 0 ? 1.0 / years : rate / Math.expm1(years * Math.log1p(rate));
    }

    /** The yearly deposit that, with what is already held, grows to a target. */
    public static double depositToReach(double target, double held, double rate, int years) {
        return Math.max(0, target - held * Math.pow(1 + rate, years)) * sinkingFund(rate, years);
    }
}
