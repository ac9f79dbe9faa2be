package org.tailrace.backup;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether the books would outlive this computer.
 *
 * @param lastAway the last backup to the chosen folder, by download or by the command
 * @param lastDaily the last automatic one, wherever it went
 * @param warnings what somebody should see to, the most pressing first
 */
public record BackupStatus(
        @Nullable Instant lastAway, @Nullable Instant lastDaily, List<String> warnings) {}
