package org.tailrace.backup;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds plugged-in drives where each system mounts them, so that nobody has to know a folder's whole name. */
final class UsbSticks {
    private UsbSticks() {}

    static List<String> found(Path dataFolder) {
        String user = System.getProperty("user.name");
        return Stream.concat(
                        Stream.of("/media/" + user, "/run/media/" + user, "/media", "/Volumes")
                                .flatMap(parent ->
                                        Stream.of(requireNonNullElse(new File(parent).listFiles(), new File[0]))),
                        Stream.of(File.listRoots())
                                .filter(root -> !root.getPath().equals("/")))
                .filter(drive -> drive.isDirectory() && drive.canWrite() && isAnotherDisk(drive.toPath(), dataFolder))
                .map(File::getPath)
                .sorted()
                .toList();
    }

    /** A mount point without its stick is a plain folder on its parent's disk. */
    private static boolean isAnotherDisk(Path drive, Path dataFolder) {
        try {
            Object disk = Files.getFileStore(drive);
            Path parent = drive.getParent();
            return !disk.equals(Files.getFileStore(dataFolder))
                    && (parent == null || !disk.equals(Files.getFileStore(parent)));
        } catch (IOException unreadable) {
            return false;
        }
    }
}
