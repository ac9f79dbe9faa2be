package org.tailrace.field.records;

import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The office's word that a held record is to be entered.
 *
 * @param account for cash, whose it really is
 * @param date the day on which it was really made
 */
public record Acceptance(
        @Nullable UUID id,
        @Nullable @Size(max = 100) String account,
        @Nullable LocalDate date) {}
