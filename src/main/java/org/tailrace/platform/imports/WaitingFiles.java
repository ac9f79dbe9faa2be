package org.tailrace.platform.imports;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.tabular.FileLimits;
import org.tailrace.platform.text.Refusal;

/** Files between their upload and their import. Call it inside a transaction. */
@Singleton
class WaitingFiles {
    private static final int PIECE_BYTES = 1 << 20;
    private static final Duration KEPT = Duration.ofDays(1);

    record Waiting(String name, @Nullable ImportResult result) {}

    private final Sql sql;
    private final Json json;
    private final Caller caller;

    WaitingFiles(Sql sql, Json json, Caller caller) {
        this.sql = sql;
        this.json = json;
        this.caller = caller;
    }

    UUID keep(ImportKind kind, Upload upload) throws IOException {
        if (Files.size(upload.file()) > FileLimits.BYTES) {
            throw FileLimits.tooManyBytes().at("file");
        }
        sql.execute(
                "delete from import_file where uploaded_at < ?", caller.now().minus(KEPT));
        UUID id = UUID.randomUUID();
        sql.execute(
                "insert into import_file (id, kind, name, uploaded_at) values (?, ?, left(?, 200), ?)",
                id,
                kind.name(),
                upload.name().replaceAll("\\p{Cntrl}", ""),
                caller.now());
        try (InputStream bytes = Files.newInputStream(upload.file())) {
            int number = 0;
            for (byte[] piece = bytes.readNBytes(PIECE_BYTES);
                    piece.length > 0;
                    piece = bytes.readNBytes(PIECE_BYTES)) {
                sql.execute(
                        "insert into import_file_piece (file_id, number, content) values (?, ?, ?)",
                        id,
                        number++,
                        piece);
            }
        }
        return id;
    }

    /** Copies out the file's bytes, of which one that has been imported has none. */
    Waiting fetch(ImportKind kind, UUID id, ScratchFile into) {
        Waiting waiting = sql.first(
                        "select name, result from import_file where id = ? and kind = ?",
                        row -> {
                            String result = row.textOrNull("result");
                            return new Waiting(
                                    row.text("name"), result == null ? null : json.read(result, ImportResult.class));
                        },
                        id,
                        kind.name())
                .orElseThrow(() -> Refusal.notFound("imports.file.gone"));
        for (int number : sql.list(
                "select number from import_file_piece where file_id = ? order by number",
                row -> row.integer("number"),
                id)) {
            into.append(sql.one(
                    "select content from import_file_piece where file_id = ? and number = ?",
                    row -> row.bytes("content"),
                    id,
                    number));
        }
        return waiting;
    }

    void finish(UUID id, ImportResult result) {
        sql.execute("update import_file set result = ?::json where id = ?", json.write(result), id);
        sql.execute("delete from import_file_piece where file_id = ?", id);
    }
}
