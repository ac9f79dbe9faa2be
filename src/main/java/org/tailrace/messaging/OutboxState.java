package org.tailrace.messaging;

import org.jspecify.annotations.Nullable;

/**
 * How the outbox stands.
 *
 * @param failed of those queued in the last two weeks
 * @param trouble what holds up those that wait
 */
public record OutboxState(
        int waiting, int failed, int failedTokens, @Nullable SmsTrouble trouble) {}
