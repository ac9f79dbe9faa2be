package org.tailrace.platform.imports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.tailrace.platform.tabular.FileLimits;
import org.tailrace.platform.text.Refusal;

/** A file on this node's disk for the length of one request, since a table is read more than once. */
final class ScratchFile implements AutoCloseable {
    private final Path path;

    ScratchFile() {
        try {
            path = Files.createTempFile("tailrace-import", null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path path() {
        return path;
    }

    void receive(InputStream body) {
        byte[] buffer = new byte[1 << 16];
        try (OutputStream file = Files.newOutputStream(path)) {
            long size = 0;
            for (int read = readSome(body, buffer); read >= 0; read = readSome(body, buffer)) {
                size += read;
                if (size > FileLimits.BYTES) {
                    throw FileLimits.tooManyBytes();
                }
                file.write(buffer, 0, read);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void append(byte[] piece) {
        try {
            Files.write(path, piece, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int readSome(InputStream body, byte[] buffer) {
        try {
            return body.read(buffer);
        } catch (IOException connectionLost) {
            throw Refusal.of(Refusal.Kind.MALFORMED, "platform.http.unreadable");
        }
    }
}
