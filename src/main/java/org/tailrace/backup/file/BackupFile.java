package org.tailrace.backup.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.bouncycastle.crypto.AsymmetricCipherKeyPair;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.text.Refusal;

/** A backup whose checksum has been found right. */
public final class BackupFile {
    public static final String ENDING = ".tailrace";

    static final String FIRST_WORDS = "Tailrace backup, format ";
    static final int FORMAT = 1;
    static final String KEYS = "keys";

    private static final int CHECKSUM_BYTES = 32;
    private static final int LONGEST_HEADER = 4 << 20;
    private static final int LONGEST_TEXT = 32 << 20;

    /** Takes one part of the archive. */
    public interface PartReader<E extends Exception> {
        void read(String name, InputStream content) throws IOException, E;
    }

    private final Path path;
    private final byte[] head;
    private final Header header;
    private @Nullable AsymmetricCipherKeyPair key;

    private BackupFile(Path path, byte[] head) {
        this.path = path;
        this.head = head;
        header = StoredJson.read(new String(head, UTF_8), Header.class);
    }

    /** Reads the whole file. One that is damaged, newer or no backup is refused. */
    public static BackupFile checked(Path path) {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw Refusal.invalid("backup.file.absent", path.toString()).at("file");
        }
        try (InputStream in = open(path)) {
            requireFormat(new String(line(in, 100), UTF_8));
            requireChecksum(path);
            return new BackupFile(path, line(in, LONGEST_HEADER));
        } catch (IOException | UncheckedIOException e) {
            throw damaged();
        }
    }

    public static Refusal damaged() {
        return Refusal.invalid("backup.file.damaged").at("file");
    }

    public Header header() {
        return header;
    }

    /** Without a passphrase, books that are not locked can still be read; the keys cannot. */
    public BackupFile unlocked(@Nullable String passphrase) {
        if (passphrase == null || passphrase.isBlank()) {
            if (header.isEncrypted()) {
                throw Refusal.invalid("backup.passphrase.needed").at("passphrase");
            }
        } else if (header.lock() != null) {
            key = header.lock().open(passphrase);
        }
        return this;
    }

    public <E extends Exception> void read(PartReader<E> reader) throws E {
        try (InputStream in = open(path)) {
            line(in, 100);
            line(in, LONGEST_HEADER);
            InputStream body = header.isEncrypted() ? new OpeningStream(in, requireNonNull(key), head) : in;
            try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(body))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    reader.read(entry.getName(), zip);
                }
                // Only the last piece proves that none is missing.
                body.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    /** Empty if there is no such part. */
    public String text(String part) {
        StringBuilder text = new StringBuilder();
        read((name, content) -> {
            if (name.equals(part)) {
                InputStream plain = part.equals(KEYS) ? new OpeningStream(content, requireNonNull(key), head) : content;
                text.append(new String(plain.readNBytes(LONGEST_TEXT), UTF_8));
            }
        });
        return text.toString();
    }

    /** Empty if it holds none, or no passphrase was given. */
    public String keys() {
        return key == null ? "" : text(KEYS);
    }

    private static void requireFormat(String firstLine) {
        if (!firstLine.matches(FIRST_WORDS + "[1-9]\\d{0,5}")) {
            throw Refusal.invalid("backup.file.foreign").at("file");
        } else if (Integer.parseInt(firstLine.substring(FIRST_WORDS.length())) > FORMAT) {
            throw Refusal.invalid("backup.file.newer").at("file");
        }
    }

    private static void requireChecksum(Path path) throws IOException {
        try (InputStream in = open(path);
                DigestOutputStream digested =
                        new DigestOutputStream(OutputStream.nullOutputStream(), Secrets.sha256())) {
            for (long left = Files.size(path) - CHECKSUM_BYTES; left > 0; left -= SealingStream.PIECE_BYTES) {
                digested.write(in.readNBytes((int) Math.min(left, SealingStream.PIECE_BYTES)));
            }
            if (!Arrays.equals(digested.getMessageDigest().digest(), in.readNBytes(CHECKSUM_BYTES))) {
                throw damaged();
            }
        }
    }

    private static InputStream open(Path path) throws IOException {
        return new BufferedInputStream(Files.newInputStream(path), SealingStream.PIECE_BYTES);
    }

    private static byte[] line(InputStream in, int longest) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && next != '\n' && line.size() < longest; next = in.read()) {
            line.write(next);
        }
        return line.toByteArray();
    }
}
