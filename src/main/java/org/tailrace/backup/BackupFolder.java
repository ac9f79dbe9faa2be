package org.tailrace.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.tailrace.backup.file.BackupFile;

/** A folder of one installation's automatic backups, whose names say when they were made. */
public final class BackupFolder {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);
    private static final String STAMP_SHAPE = "\\d{4}-\\d\\d-\\d\\d-\\d{6}";

    private final Path folder;
    private final String prefix;

    public BackupFolder(Path folder, String tag) {
        this.folder = folder;
        prefix = "backup-" + tag + "-";
    }

    /** Where backups go that have nowhere better. */
    public static Path inside(Path dataFolder) {
        return dataFolder.resolve("backups").toAbsolutePath().normalize();
    }

    /** A folder of our own in the chosen one. A stick's mount point can be there without the stick, but this cannot. */
    static Path within(String chosen) {
        return Path.of(chosen, "tailrace-backups");
    }

    public static String fileName(String beginning, Instant at, ZoneId zone) {
        return beginning + STAMP.format(LocalDateTime.ofInstant(at, zone)) + BackupFile.ENDING;
    }

    Path fileAt(Instant at, ZoneId zone) {
        return folder.resolve(fileName(prefix, at, zone));
    }

    /** Newest first. */
    List<Path> files() {
        return named(STAMP_SHAPE + "\\" + BackupFile.ENDING);
    }

    /** Removes what a power cut left half written. */
    void tidy() throws IOException {
        for (Path partial : named(STAMP_SHAPE + ".*\\" + BackupMaker.PARTIAL)) {
            Files.deleteIfExists(partial);
        }
    }

    /**
     * Keeps the last backup of so many days, and of so many months. Only days and months that have one are counted, so
     * neither a long pause nor a wrong clock empties the folder.
     */
    void thin(int days, int months, Path justMade) throws IOException {
        Set<String> daysSeen = new HashSet<>();
        Set<String> monthsSeen = new HashSet<>();
        for (Path file : files()) {
            String stamp = String.valueOf(file.getFileName()).substring(prefix.length());
            boolean forItsDay = daysSeen.add(stamp.substring(0, 10)) && daysSeen.size() <= days;
            boolean forItsMonth = monthsSeen.add(stamp.substring(0, 7)) && monthsSeen.size() <= months;
            if (!forItsDay && !forItsMonth && !file.equals(justMade)) {
                Files.delete(file);
            }
        }
    }

    private List<Path> named(String afterPrefix) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName())
                            .matches(java.util.regex.Pattern.quote(prefix) + afterPrefix))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (IOException unplugged) {
            return List.of();
        }
    }
}
