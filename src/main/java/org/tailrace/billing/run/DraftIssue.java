package org.tailrace.billing.run;

import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** By default, bills are due the scheme's number of days after the month's end. */
public record DraftIssue(@Nullable UUID id, @Nullable LocalDate dueOn) {}
