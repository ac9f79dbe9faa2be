package org.tailrace.metering.fitting;

import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;

/** What was done at a customer's. {@code lastUse} is by the removed meter's final reading. */
public record MeterChange(
        String account,
        @Nullable String removed,
        @Nullable String fitted,
        @Nullable Advance lastUse) {}
