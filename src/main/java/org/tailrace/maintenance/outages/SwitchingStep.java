package org.tailrace.maintenance.outages;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/**
 * A line of a switching sheet.
 *
 * @param place an earth comes off under the name that it went on with
 * @param plannedAt absent for an earth that was not planned
 */
public record SwitchingStep(
        int number,
        SwitchAction action,
        String place,
        @Nullable Instant plannedAt,
        @Nullable Instant doneAt,
        @Nullable String doneBy) {

    public boolean done() {
        return doneAt != null;
    }

    /** The places that are earthed once these steps are done. */
    static List<String> earthsAfter(List<SwitchingStep> steps) {
        Set<String> earths = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (SwitchingStep step : steps) {
            if (step.action() == SwitchAction.EARTH_ON) {
                earths.add(step.place());
            } else if (step.action() == SwitchAction.EARTH_OFF) {
                earths.remove(step.place());
            }
        }
        return List.copyOf(earths);
    }

    /** Refuses a sheet that would earth a live line, work on one, or switch on to an earth. */
    static void requireSafe(List<SwitchingStep> steps, boolean alreadyOff) {
        boolean off = alreadyOff;
        boolean checked = false;
        for (int place = 0; place < steps.size(); place++) {
            SwitchingStep step = steps.get(place);
            SwitchAction action = step.action();
            List<String> earths = earthsAfter(steps.subList(0, place));
            if (!step.done()) {
                if (!off && action != SwitchAction.SWITCH_OFF) {
                    throw Refusal.invalid("outages.steps.offFirst");
                } else if (!checked && (action == SwitchAction.EARTH_ON || action == SwitchAction.WORK)) {
                    throw Refusal.invalid("outages.steps.checkFirst", place + 1);
                } else if (action == SwitchAction.SWITCH_ON && !earths.isEmpty()) {
                    throw Refusal.invalid("outages.steps.earthLeft", place + 1, String.join(", ", earths));
                }
            }
            off |= action == SwitchAction.SWITCH_OFF;
            checked = action == SwitchAction.CHECK_DEAD || (checked && action != SwitchAction.SWITCH_ON);
        }
        SwitchingStep last = steps.get(steps.size() - 1);
        if (last.action() != SwitchAction.SWITCH_ON) {
            throw Refusal.invalid("outages.steps.onLast");
        }
    }
}
