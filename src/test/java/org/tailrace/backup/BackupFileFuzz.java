package org.tailrace.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.Secrets;
import org.tailrace.testing.Fuzzed;

/** A backup without its checksum. The right one is added, or nothing behind it would be tried. */
public final class BackupFileFuzz {
    private BackupFileFuzz() {}

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        Path file = Files.write(Files.createTempFile("backup", null), input);
        try {
            Files.write(file, Secrets.sha256().digest(input), StandardOpenOption.APPEND);
            Fuzzed.readOrRefuse(
                    () -> BackupFile.checked(file).unlocked(null).read((name, content) -> content.readNBytes(1 << 20)));
        } finally {
            Files.delete(file);
        }
    }
}
