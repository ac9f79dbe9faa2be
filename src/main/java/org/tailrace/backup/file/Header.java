package org.tailrace.backup.file;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a backup says of itself, readable without its passphrase.
 *
 * @param migrations the numbers of those that its database had had, in order
 * @param whole the whole installation, rather than one exported scheme
 * @param lock absent if there is no passphrase
 */
public record Header(
        Instant madeAt,
        List<Integer> migrations,
        boolean whole,
        List<SchemeName> schemes,
        @Nullable Lock lock) {
    /** @param id in the installation that made the file */
    public record SchemeName(int id, String code, String name) {}

    public Header {
        requireNonNull(madeAt);
        migrations = List.copyOf(migrations);
        schemes = List.copyOf(schemes);
    }

    public boolean isEncrypted() {
        return lock != null && lock.books();
    }
}
