package org.tailrace.backup;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/**
 * What an admin chooses about the daily backup.
 *
 * @param folder on the computer that Tailrace runs on; without one, backups stay in the data folder
 * @param keepDays so many days' backups are kept
 * @param keepMonths and the last of so many months
 */
public record BackupSettings(
        @NotNull Boolean daily,
        @Size(max = 500) @Nullable String folder,
        @NotNull @Min(2) @Max(366) Integer keepDays,
        @NotNull @Min(0) @Max(240) Integer keepMonths) {}
