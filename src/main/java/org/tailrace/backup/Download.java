package org.tailrace.backup;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.Consumer;
import org.tailrace.platform.web.Downloads;

/** A backup on its way to a browser. It is made whole first, so that a failure cannot pass for a finished download. */
public record Download(String name, long bytes, InputStream content) {
    static Download of(String name, Consumer<Path> writer) {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "tailrace-" + UUID.randomUUID());
        writer.accept(file);
        try {
            return new Download(name, Files.size(file), Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Response reply() {
        return Response.fromResponse(Downloads.attachment(name, MediaType.APPLICATION_OCTET_STREAM, content))
                .header(HttpHeaders.CONTENT_LENGTH, bytes)
                .build();
    }
}
