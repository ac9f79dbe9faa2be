package org.tailrace.platform.attachments;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.database.SqlArray;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Downloads;

/**
 * Photos and PDFs, kept in the database so that a backup has them. Each belongs to a subject such as {@code voucher:17},
 * and is never changed or removed. Call this from the subject's own service, which says who may add and see them.
 */
@ApplicationScoped
public class Attachments {
    public static final int MOST_MEGABYTES = 10;
    private static final int MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
    private static final int MOST_FILES = 20;
    private static final String LISTED =
            "select number, kind, octet_length(content) as bytes, added_at, added_by from attachment where subject = ?";

    private final Sql sql;
    private final Caller caller;

    Attachments(Sql sql, Caller caller) {
        this.sql = sql;
        this.caller = caller;
    }

    /** A refusal stands at the form's field. */
    @Writes
    public Recorded<Attachment> add(String subject, String field, Upload upload) {
        try (InputStream content = Files.newInputStream(upload.file())) {
            return add(subject, content);
        } catch (Refusal refusal) {
            throw refusal.at(field);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same bytes for the same subject are stored once. */
    @Writes
    public Recorded<Attachment> add(String subject, InputStream stream) {
        byte[] content = read(stream);
        AttachmentKind kind = AttachmentKind.of(content).orElseThrow(() -> Refusal.invalid("attachments.wrongKind"));
        Optional<Attachment> same =
                sql.first(LISTED + " and hash = sha256(?)", Attachments::attachment, subject, content);
        if (same.isPresent()) {
            return new Recorded<>(same.get(), true);
        }
        int number = of(subject).size() + 1;
        if (number > MOST_FILES) {
            throw Refusal.conflict("attachments.tooMany", MOST_FILES);
        }
        Attachment added = new Attachment(number, kind.mediaType, content.length, caller.now(), caller.name());
        sql.execute(
                "insert into attachment (subject, number, kind, content, added_at, added_by) values (?, ?, ?, ?, ?, ?)",
                subject,
                number,
                kind,
                content,
                added.addedAt(),
                added.addedBy());
        return new Recorded<>(added, false);
    }

    /** Oldest first. */
    @Reads
    public List<Attachment> of(String subject) {
        return sql.list(LISTED + " order by number", Attachments::attachment, subject);
    }

    /** Those of these subjects that have any. */
    @Reads
    public Set<String> having(Collection<String> subjects) {
        return Set.copyOf(sql.list(
                "select subject from attachment where subject = any(?) and number = 1",
                row -> row.text("subject"),
                SqlArray.ofTexts(subjects)));
    }

    /** Under a name and type of our own. A photo opens in the browser; a PDF, which can hold scripts, is saved. */
    @Reads
    public Response serve(String subject, long number) {
        return sql.first(
                        "select kind, content from attachment where subject = ? and number = ?",
                        row -> {
                            AttachmentKind kind = row.choice("kind", AttachmentKind.class);
                            String name = subject + "-" + number + "." + kind.extension;
                            return kind == AttachmentKind.PDF
                                    ? Downloads.attachment(name, kind.mediaType, row.bytes("content"))
                                    : Downloads.inline(name, kind.mediaType, row.bytes("content"));
                        },
                        subject,
                        number)
                .orElseThrow(() -> Refusal.notFound("attachments.unknown"));
    }

    /** Takes a request's body in before the scheme's write lock is asked for, so that a slow sender holds nobody up. */
    public static InputStream received(InputStream body) {
        return new ByteArrayInputStream(read(body));
    }

    private static byte[] read(InputStream stream) {
        try {
            byte[] content = stream.readNBytes(MOST_BYTES + 1);
            if (content.length == 0) {
                throw Refusal.invalid("attachments.empty");
            }
            if (content.length > MOST_BYTES) {
                // Left unread, the rest would keep the sender from hearing the refusal.
                stream.transferTo(OutputStream.nullOutputStream());
                throw Refusal.of(Refusal.Kind.TOO_LARGE, "attachments.tooLarge", MOST_MEGABYTES);
            }
            return content;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Attachment attachment(Row row) {
        return new Attachment(
                row.number("number"),
                row.choice("kind", AttachmentKind.class).mediaType,
                row.integer("bytes"),
                row.instant("added_at"),
                row.text("added_by"));
    }
}
