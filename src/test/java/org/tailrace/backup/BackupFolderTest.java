package org.tailrace.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFolderTest {
    @TempDir
    Path path;

    @Test
    void theLastOfSoManyDaysAndMonthsAreKeptAndNobodyElsesFilesAreTouched() throws IOException {
        BackupFolder folder = new BackupFolder(path, "ab12");
        Files.createFile(path.resolve("backup-cd34-2020-01-01-080000.tailrace"));
        Files.createFile(path.resolve("minutes.txt"));
        Files.createFile(path.resolve("backup-ab12-2025-03-03-080000.tailrace.123.partial"));
        for (String time : List.of(
                "2024-12-31T08",
                "2025-01-30T08",
                "2025-01-31T08",
                "2025-02-27T08",
                "2025-02-28T08",
                "2025-03-01T08",
                "2025-03-09T08")) {
            make(folder, time);
        }

        folder.tidy();
        folder.thin(2, 3, make(folder, "2025-03-09T17"));

        assertThat(path.toFile().list())
                .containsExactlyInAnyOrder(
                        "backup-ab12-2025-03-09-170000.tailrace",
                        "backup-ab12-2025-03-01-080000.tailrace",
                        "backup-ab12-2025-02-28-080000.tailrace",
                        "backup-ab12-2025-01-31-080000.tailrace",
                        "backup-cd34-2020-01-01-080000.tailrace",
                        "minutes.txt");
    }

    @Test
    void aClockThatHasGoneBackDoesNotCostTheNewestBackup() throws IOException {
        BackupFolder folder = new BackupFolder(path, "ab12");
        Path first = make(folder, "2025-03-01T08");
        Path second = make(folder, "2025-03-02T08");
        Path misdated = make(folder, "2010-01-01T00");

        folder.thin(2, 0, misdated);

        assertThat(folder.files()).containsExactly(second, first, misdated);
    }

    private static Path make(BackupFolder folder, String hour) throws IOException {
        return Files.createFile(folder.fileAt(Instant.parse(hour + ":00:00Z"), ZoneOffset.UTC));
    }
}
