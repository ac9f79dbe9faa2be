package org.tailrace.reports.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.function.Consumer;
import org.tailrace.platform.web.Downloads;

/** The exports of the ledger as streamed replies. */
@Singleton
class JournalDownloads {
    private final JournalExports exports;

    JournalDownloads(JournalExports exports) {
        this.exports = exports;
    }

    Response hledger() {
        return streamed(exports.fileName() + ".journal", "text/plain;charset=UTF-8", exports::hledger);
    }

    Response csv() {
        return streamed(exports.fileName() + ".csv", "text/csv;charset=UTF-8", exports::csv);
    }

    private static Response streamed(String fileName, String mediaType, Consumer<PrintWriter> content) {
        StreamingOutput body = stream -> {
            PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
            content.accept(out);
            if (out.checkError()) {
                throw new IOException("The download was broken off");
            }
        };
        return Downloads.attachment(fileName, mediaType, body);
    }
}
