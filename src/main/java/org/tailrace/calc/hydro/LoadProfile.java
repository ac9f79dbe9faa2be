package org.tailrace.calc.hydro;

/** How a class of customers, taken together, spreads its use over the day. Each hour is in percent of the peak. */
public enum LoadProfile {
    HOUSEHOLD(0.9, "15 15 15 15 15 35 45 30 30 30 30 30 30 30 30 30 30 45 80 100 100 65 35 20"),
    SHOP(0.85, "30 30 30 30 30 30 40 55 60 60 60 65 65 65 65 65 65 75 95 100 90 60 35 30"),
    WORKSHOP(0.8, "0 0 0 0 0 0 10 50 100 100 100 80 40 80 100 100 80 40 10 10 0 0 0 0"),
    PUBLIC(0.9, "10 10 10 10 10 10 15 50 100 100 100 100 70 100 100 90 50 25 25 25 20 10 10 10"),
    CLINIC(0.9, "45 45 45 45 45 45 55 70 100 100 100 100 85 90 90 90 80 75 85 85 80 65 50 45"),
    STREET_LIGHT(0.9, "100 100 100 100 100 100 0 0 0 0 0 0 0 0 0 0 0 0 100 100 100 100 100 100");

    private final double powerFactor;
    private final String percents;

    LoadProfile(double powerFactor, String percents) {
        this.powerFactor = powerFactor;
        this.percents = percents;
    }

    public double powerFactor() {
        return powerFactor;
    }

    public DayLoad withPeakKw(double kw) {
        String[] hours = percents.split(" ", -1);
        return DayLoad.of(DayCurve.of(hour -> kw * Integer.parseInt(hours[hour]) / 100), powerFactor);
    }

    public DayLoad withDailyKwh(double kwh) {
        DayLoad shape = withPeakKw(1);
        return shape.times(kwh / shape.kw().sum());
    }
}
