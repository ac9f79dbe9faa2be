package org.tailrace.plant.demand;

import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.customers.Customer;

/**
 * A connected customer's share of the busiest day of the year, at their meter. It is what they add to the village's
 * load in each hour, which is far less than the most that they ever draw.
 */
public record CustomerLoad(Customer customer, Basis basis, DayLoad load) {
    /** Where the customer's kWh come from. */
    public enum Basis {
        METERED,
        FLAT_RATE,
        LIKE_OTHERS
    }

    public double kw(int hour) {
        return load.kw().at(hour);
    }

    public double kvar(int hour) {
        return load.kvar().at(hour);
    }
}
