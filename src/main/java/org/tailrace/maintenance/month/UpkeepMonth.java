package org.tailrace.maintenance.month;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.calendar.Period;
import org.tailrace.maintenance.plans.HazardEvents;
import org.tailrace.maintenance.work.WorkOrder;

/**
 * A month's checks and work, without money.
 *
 * @param rounds for each plan that was done or missed
 * @param opened how many work orders were
 * @param stillOpen at the month's end
 * @param partsUsed issues less returns
 */
public record UpkeepMonth(
        Period period,
        List<Rounds> rounds,
        int opened,
        List<WorkOrder> signedOff,
        List<WorkOrder> stillOpen,
        BigDecimal labourHours,
        List<PartUsed> partsUsed,
        List<HazardEvents.HazardEvent> events) {

    /** @param missed rounds that fell due in the month, and whose whole interval went by without them */
    public record Rounds(long plan, String name, int done, int missed, int itemsFailed) {}

    /** How much of one part. */
    public record PartUsed(String name, BigDecimal quantity, String unit) {}
}
