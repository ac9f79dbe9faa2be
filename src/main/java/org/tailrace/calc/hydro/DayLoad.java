package org.tailrace.calc.hydro;

/** A load through the day. */
public record DayLoad(DayCurve kw, DayCurve kvar) {
    public static final DayLoad NONE = new DayLoad(DayCurve.ZERO, DayCurve.ZERO);

    public static DayLoad of(DayCurve kw, double powerFactor) {
        return new DayLoad(kw, kw.times(Math.tan(Math.acos(powerFactor))));
    }

    /** A machine that runs from one hour up to another. */
    public static DayLoad running(double kw, double powerFactor, int fromHour, int toHour) {
        return of(DayCurve.between(fromHour, toHour, kw), powerFactor);
    }

    public DayCurve kva() {
        return DayCurve.of(hour -> Math.hypot(kw.at(hour), kvar.at(hour)));
    }

    public DayLoad plus(DayLoad other) {
        return new DayLoad(kw.plus(other.kw), kvar.plus(other.kvar));
    }

    public DayLoad times(double factor) {
        return new DayLoad(kw.times(factor), kvar.times(factor));
    }

    public DayLoad times(DayCurve factors) {
        return new DayLoad(kw.times(factors), kvar.times(factors));
    }
}
