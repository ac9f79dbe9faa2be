package org.tailrace.collections.chasing;

import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Letters to everyone for whom a step is due, or to some of them.
 *
 * @param servedOn the day that they will be handed out, from which their time runs; today if absent
 * @param accounts only these
 * @param except all but these
 */
public record NewLetters(
        @Nullable UUID id,
        @NotNull ChaseStep step,
        @Nullable LocalDate servedOn,
        @Nullable String route,
        @Nullable List<@NotNull String> accounts,
        @Nullable List<@NotNull String> except) {
    boolean includes(String account) {
        return (accounts == null || accounts.stream().anyMatch(account::equalsIgnoreCase))
                && (except == null || except.stream().noneMatch(account::equalsIgnoreCase));
    }
}
