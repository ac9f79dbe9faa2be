package org.tailrace.tariffs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.rating.Prices;

/**
 * A version of a tariff, and where it stands today.
 *
 * @param validUntil its last day, once a later version has been adopted
 * @param inWords its prices, a sentence each
 */
public record DatedTariff(
        String code,
        String name,
        LocalDate validFrom,
        @Nullable LocalDate validUntil,
        State state,
        Prices prices,
        List<String> inWords,
        long approval,
        @Nullable Long study) {

    /** {@code REPLACED} is by another version with the same date. */
    public enum State {
        COMING,
        IN_FORCE,
        PAST,
        REPLACED
    }

    @JsonIgnore
    public boolean isCurrent() {
        return state == State.IN_FORCE || state == State.COMING;
    }
}
