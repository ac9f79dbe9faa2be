package org.tailrace.maintenance.outages;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/**
 * A loss of supply, scheduled or not.
 *
 * @param node absent for the whole scheme
 * @param customers how many it cuts off
 * @param plannedStart as scheduled; absent for a fault, and for work that was only recorded afterwards
 * @param start when supply went off; until then, the time that was scheduled or reported
 * @param end when the last customer was back on
 */
public record Outage(
        long number,
        boolean planned,
        OutageStatus status,
        @Nullable String node,
        int customers,
        @Nullable Instant plannedStart,
        @Nullable Instant plannedEnd,
        Instant start,
        @Nullable Instant end,
        FaultRecord details,
        List<Stage> stages,
        List<SwitchingStep> steps,
        @Nullable Instant noticeAt,
        @Nullable String approvedBy,
        @Nullable String withdrawnFor,
        String recordedBy) {

    /** Those at or below {@code node}, but for those at or below {@code except}, were back on before the rest. */
    public record Stage(
            Instant at, @Nullable String node, @Nullable String except, int customers) {
        public Text words() {
            if (except == null) {
                return Text.of("outages.stage.below", node);
            }
            return node == null
                    ? Text.of("outages.stage.except", except)
                    : Text.of("outages.stage.belowExcept", node, except);
        }
    }

    public Text title() {
        return Text.of(planned ? "outages.title.planned" : "outages.title.fault", String.valueOf(number));
    }

    public Text where() {
        return node == null ? Text.of("outages.everywhere") : Text.of("outages.stage.below", node);
    }

    public @Nullable Text length() {
        if (end == null) {
            return null;
        }
        Duration length = Duration.between(start, end);
        return Text.of("outages.length", length.toHours(), length.toMinutesPart());
    }

    public List<String> earthsOn() {
        return SwitchingStep.earthsAfter(
                steps.stream().filter(SwitchingStep::done).toList());
    }

    public Optional<SwitchingStep> nextStep() {
        return status.isOpen() ? steps.stream().filter(step -> !step.done()).findFirst() : Optional.empty();
    }

    String subject() {
        return "outage:" + number;
    }
}
