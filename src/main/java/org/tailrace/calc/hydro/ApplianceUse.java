package org.tailrace.calc.hydro;

/**
 * One kind of appliance in a home or workshop.
 *
 * @param hoursADay at full power, some time between the two hours
 */
public record ApplianceUse(double watts, int count, double hoursADay, int fromHour, int toHour) {
    public double windowHours() {
        return DayCurve.between(fromHour, toHour, 1).sum();
    }

    /** All of them at once, in so many homes. */
    public double connectedKw(int homes) {
        return watts * count * homes / 1_000;
    }

    /** Neighbours switch on at different times, so the use spreads over its window. */
    public DayCurve meanKw(int homes) {
        return DayCurve.between(fromHour, toHour, connectedKw(homes) * hoursADay / windowHours());
    }

    /** Spreading cannot make half a motor: when any runs, one runs at full power. */
    public DayCurve busyKw(int homes) {
        return DayCurve.between(fromHour, toHour, Math.max(meanKw(homes).peak(), watts / 1_000));
    }
}
