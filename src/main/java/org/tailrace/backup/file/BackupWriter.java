package org.tailrace.backup.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;

/** Writes format 1: a line that names it, a line of JSON, a zip archive that may be encrypted, and a SHA-256 of all that. */
public final class BackupWriter {
    private final OutputStream file;
    private final DigestOutputStream digested;
    private final byte[] head;
    private final @Nullable Lock lock;
    private final @Nullable SealingStream sealing;
    private final ZipOutputStream zip;
    private final BufferedOutputStream part;

    public BackupWriter(OutputStream out, Header header) throws IOException {
        file = new BufferedOutputStream(out, SealingStream.PIECE_BYTES);
        digested = new DigestOutputStream(file, Secrets.sha256());
        head = StoredJson.write(header).getBytes(UTF_8);
        digested.write((BackupFile.FIRST_WORDS + BackupFile.FORMAT + "\n").getBytes(UTF_8));
        digested.write(head);
        digested.write('\n');
        lock = header.lock();
        sealing = lock != null && lock.books() ? new SealingStream(digested, lock, head) : null;
        zip = new ZipOutputStream(sealing == null ? digested : sealing);
        part = new BufferedOutputStream(zip, SealingStream.PIECE_BYTES);
    }

    /** Ends the part before. Do not close the stream. */
    public OutputStream part(String name) throws IOException {
        part.flush();
        zip.putNextEntry(new ZipEntry(name));
        return part;
    }

    /** They are written only under a passphrase, so that they never lie in the clear beside what they protect. */
    public void keys(String keys) throws IOException {
        if (lock != null && !keys.isEmpty()) {
            SealingStream sealed = new SealingStream(part(BackupFile.KEYS), lock, head);
            sealed.write(keys.getBytes(UTF_8));
            sealed.finish();
        }
    }

    public void finish() throws IOException {
        part.flush();
        zip.finish();
        if (sealing != null) {
            sealing.finish();
        }
        file.write(digested.getMessageDigest().digest());
        file.flush();
    }
}
