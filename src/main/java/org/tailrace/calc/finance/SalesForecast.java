package org.tailrace.calc.finance;

/** Sales that grow from a first year, until the plant can deliver no more. Growth is a fraction a year. */
public record SalesForecast(double firstYearKwh, double growth, double mostKwh) {
    private static final int HOURS_A_YEAR = 8_760;

    /** What reaches the meters in a year. */
    public static double deliverableKwh(double kw, double plantFactor, double losses) {
        return kw * HOURS_A_YEAR * plantFactor * (1 - losses);
    }

    /** Years count from 1. */
    public double kwh(int year) {
        return Math.min(wantedKwh(year), mostKwh);
    }

    public boolean isCapped(int year) {
        return wantedKwh(year) > mostKwh;
    }

    /** A year's sales against the first year's demand. A scheme without meters grows all the same. */
    public double index(int year) {
        return firstYearKwh > 0 ? kwh(year) / firstYearKwh : Math.pow(1 + growth, year - 1);
    }

    private double wantedKwh(int year) {
        return firstYearKwh * Math.pow(1 + growth, year - 1);
    }
}
