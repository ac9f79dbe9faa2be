package org.tailrace.plant.demand;

import java.util.Comparator;
import java.util.List;
import org.tailrace.customers.Category;

/** A customer's part in the village's busy day, at their meter. */
public record CustomerPeak(
        String account,
        String name,
        Category category,
        CustomerLoad.Basis basis,
        double dailyKwh,
        double kwAtPeak,
        double kvarAtPeak) {

    /** By account. */
    public static List<CustomerPeak> of(VillageDemand demand) {
        int hour = demand.peakHour();
        return demand.customers().stream()
                .map(one -> new CustomerPeak(
                        one.customer().account(),
                        one.customer().name(),
                        one.customer().category(),
                        one.basis(),
                        one.load().kw().sum(),
                        one.kw(hour),
                        one.kvar(hour)))
                .sorted(Comparator.comparing(CustomerPeak::account))
                .toList();
    }
}
