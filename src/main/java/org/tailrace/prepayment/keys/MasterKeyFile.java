package org.tailrace.prepayment.keys;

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
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.tailrace.platform.Secrets;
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
            if (line.matches("\\p{XDigit}{64}")) {
                byte[] key = HexFormat.of().parseHex(line);
                keys.add(new Master(
                        HexFormat.of().formatHex(Secrets.sha256().digest(key), 0, 6), new SecretKeySpec(key, "AES")));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw Refusal.conflict("prepayment.master.damaged", name());
            }
        }
        return keys;
    }

    /** The whole file is replaced in one step, and is on the disk before anything is sealed under the new key. */
    void addKey() {
        byte[] key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        String text = (read().isEmpty() ? HEADING : text().strip() + "\n")
                + HexFormat.of().formatHex(key) + "\n";
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path;
            Path fresh = target.resolveSibling(target.getFileName() + ".new");
            boolean posix = path.getFileSystem().supportedFileAttributeViews().contains("posix");
            Files.deleteIfExists(fresh);
            Files.createFile(
                    fresh,
                    posix
                            ? new FileAttribute<?>[] {
                                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                            }
                            : new FileAttribute<?>[0]);
            Files.writeString(fresh, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            if (posix) {
                try (FileChannel folder = FileChannel.open(target.getParent(), StandardOpenOption.READ)) {
                    folder.force(true);
                }
            }
        } catch (IOException e) {
            throw Refusal.conflict("prepayment.master.unwritable", name());
        }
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
