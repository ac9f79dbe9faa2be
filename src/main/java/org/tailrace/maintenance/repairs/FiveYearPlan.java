package org.tailrace.maintenance.repairs;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * What will be done and used in this fiscal year and the next four, at today's prices. A technician's copy has no amounts.
 */
public record FiveYearPlan(List<PlanYear> years, List<PlanLine> lines) {
    static final int YEARS = 5;

    /** The parts of the plan, in the order shown. */
    public enum PlanSection {
        ROUNDS,
        REPAIRS,
        PARTS,
        EVERYDAY
    }

    /** @param upkeep all that the year's maintenance budget must bear */
    public record PlanYear(
            int number,
            String name,
            @Nullable BigDecimal upkeep,
            @Nullable BigDecimal fromReserve) {}

    /**
     * @param number of its plan, repair or part
     * @param unit for a part
     * @param each the cost of one, if that is known
     * @param years one for each of the plan's
     */
    public record PlanLine(
            PlanSection section,
            long number,
            String title,
            @Nullable String unit,
            @Nullable BigDecimal each,
            boolean fromReserve,
            List<Need> years) {
        public @Nullable Text howMany(Need need) {
            if (!need.any() || section == PlanSection.EVERYDAY) {
                return null;
            }
            return unit == null
                    ? Text.of("repairs.times", need.quantity().intValue())
                    : Text.of("stores.amount", need.quantity(), unit);
        }

        public boolean uncosted() {
            return each == null && isNeeded();
        }

        boolean isNeeded() {
            return years.stream().anyMatch(Need::any);
        }
    }

    /** How many times, or how many of a part, in one year. */
    public record Need(BigDecimal quantity, @Nullable BigDecimal amount) {
        public boolean any() {
            return quantity.signum() != 0;
        }
    }

    /** The lines that fall in these years and still have no cost. */
    public long uncosted() {
        return lines.stream().filter(PlanLine::uncosted).count();
    }
}
