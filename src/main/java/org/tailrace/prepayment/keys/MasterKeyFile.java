package org.tailrace.prepayment.keys;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.postgres.Folders;
import org.tailrace.platform.text.Refusal;

/**
 * The file of master keys, one to a line and the newest last. Older ones stay, so that a rotation cut short and an old
 * backup can both still be read. It is read afresh each time, since another node may have added to it.
 */
final class MasterKeyFile {
    private static final int KEY_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String HEADING =
            "# Tailrace's master keys, newest last. Without this file no token can be made.\n";

    /** A key, and the fingerprint by which the database names it. */
    record Master(String fingerprint, SecretKey key) {
        static boolean isLine(String line) {
            return line.matches("\\p{XDigit}{64}");
        }

        static Master of(String line) {
            byte[] key = HexFormat.of().parseHex(line);
            return new Master(
                    HexFormat.of().formatHex(Secrets.sha256().digest(key), 0, 6), new SecretKeySpec(key, "AES"));
        }

        String line() {
            return HexFormat.of().formatHex(key.getEncoded());
        }

        @Override
        public String toString() {
            return fingerprint;
        }
    }

    private final Path path;

    MasterKeyFile(Path path) {
        this.path = path.toAbsolutePath().normalize();
    }

    String name() {
        return path.toString();
    }

    /** Oldest first; empty if there is no file. */
    List<Master> read() {
        List<Master> keys = new ArrayList<>();
        for (String line : text().lines().map(String::strip).toList()) {
            if (Master.isLine(line)) {
                keys.add(Master.of(line));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw Refusal.conflict("prepayment.master.damaged", name());
            }
        }
        return keys;
    }

    /** It is on the disk before anything is sealed under it. */
    void addKey() {
        byte[] key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        add(List.of(), List.of(Master.of(HexFormat.of().formatHex(key))));
    }

    /** Keys from a backup go first, so that one that was retired is not used again. Returns how many were new. */
    int addOlder(List<Master> keys) {
        List<Master> lacking = new ArrayList<>(keys);
        if (!lacking.isEmpty()) {
            lacking.removeAll(read());
        }
        if (!lacking.isEmpty()) {
            add(lacking, List.of());
        }
        return lacking.size();
    }

    /** One user's installations share the file, so they take turns at it. */
    private void add(List<Master> before, List<Master> after) {
        synchronized (MasterKeyFile.class) {
            try {
                Path target = Files.exists(path) ? path.toRealPath() : path;
                Files.createDirectories(requireNonNull(target.getParent()));
                try (FileChannel turn = FileChannel.open(
                        target.resolveSibling(target.getFileName() + ".lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE)) {
                    turn.lock();
                    replace(
                            target,
                            Stream.of(before, read(), after)
                                    .flatMap(List::stream)
                                    .map(Master::line)
                                    .collect(Collectors.joining("\n", HEADING, "\n")));
                }
            } catch (IOException e) {
                throw Refusal.conflict("prepayment.master.unwritable", name());
            }
        }
    }

    /** In one step, so that a power cut leaves the old file or the new. */
    private static void replace(Path target, String text) throws IOException {
        Path fresh = target.resolveSibling(target.getFileName() + ".new");
        Files.deleteIfExists(fresh);
        Files.createFile(
                fresh,
                target.getFileSystem().supportedFileAttributeViews().contains("posix")
                        ? new FileAttribute<?>[] {
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                        }
                        : new FileAttribute<?>[0]);
        Files.writeString(fresh, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
        Folders.syncNames(requireNonNull(target.getParent()));
    }

    private String text() {
        try {
            return Files.readString(path).replace("\uFEFF", "");
        } catch (NoSuchFileException e) {
            return "";
        } catch (IOException e) {
            throw Refusal.conflict("prepayment.master.unreadable", name());
        }
    }
}
