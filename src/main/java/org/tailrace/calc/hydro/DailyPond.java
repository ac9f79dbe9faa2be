package org.tailrace.calc.hydro;

/** A pond that fills by day and is drawn on for the peak hours. Flows are in m³/s. */
public record DailyPond(double volumeM3, int peakHours) {
    private static final double SECONDS_AN_HOUR = 3_600;

    /** If all the day's water were kept for the peak. */
    public double mostPeakFlow(double firmFlow) {
        return firmFlow * DayCurve.HOURS / peakHours;
    }

    public double volumeFor(double peakFlow, double firmFlow) {
        return (peakFlow - firmFlow) * peakHours * SECONDS_AN_HOUR;
    }

    /** What emptying it adds to the river's flow. */
    public double addedFlow() {
        return volumeM3 / (peakHours * SECONDS_AN_HOUR);
    }
}
