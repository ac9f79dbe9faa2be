package org.tailrace.network.study;

import java.util.Comparator;
import java.util.List;
import org.tailrace.calc.loadflow.Phase;

/** What a customer gets at their meter on the busiest day. {@code hour} is that of their lowest volts. */
public record CustomerVoltage(
        String account,
        String name,
        String node,
        String phase,
        int hour,
        double kw,
        double lowestVolts,
        double lowestPerUnit,
        double highestVolts,
        boolean withinLimits) {
    /** Lowest first. */
    static List<CustomerVoltage> of(DayFlows flows) {
        return flows.everyone()
                .mapToObj(who -> {
                    Hookup each = flows.situation().hookups().get(who);
                    int hour = flows.worstHour(who);
                    return new CustomerVoltage(
                            each.account(),
                            each.name(),
                            each.node(),
                            Phase.letters(each.phases()),
                            hour,
                            each.load().kw().at(hour),
                            flows.lowest(who) * flows.nominalVolts(who),
                            flows.lowest(who),
                            flows.highest(who) * flows.nominalVolts(who),
                            !flows.isOutside(who));
                })
                .sorted(Comparator.comparingDouble(CustomerVoltage::lowestPerUnit))
                .toList();
    }
}
