package org.tailrace.platform.jobs;

import java.time.Duration;

/**
 * Work that falls due by the clock. Every bean of this is run for each scheme, with every role and in no transaction.
 * The computer may have been off for any length of time, or lose power half way, so a run must be safe to repeat.
 */
public interface Job {
    /** Stored with the time of its last run. */
    String name();

    /** The least time between two runs. */
    Duration pause();

    void run();
}
