package org.tailrace.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.backup.file.BackupWriter;
import org.tailrace.backup.file.Header;
import org.tailrace.backup.file.Lock;
import org.tailrace.backup.tables.Snapshot;
import org.tailrace.platform.postgres.DatabaseLogin;
import org.tailrace.platform.postgres.Folders;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.KeyEscrow;

/** Makes backup files. It needs no running application, so it also serves the command and the backup before an upgrade. */
public final class BackupMaker {
    static final String PARTIAL = ".partial";

    /** What follows the tables. It is gathered after the snapshot, so that no key which they need is missing. */
    interface Extras {
        void writeTo(BackupWriter writer) throws IOException;
    }

    private final DatabaseLogin login;
    private final Path keyFile;

    public BackupMaker(DatabaseLogin login, Path keyFile) {
        this.login = login;
        this.keyFile = keyFile;
    }

    /** The whole installation. With a lock, it holds the master key too. */
    public Header whole(Path target, @Nullable Lock lock) {
        return write(target, null, lock, writer -> writer.keys(lock == null ? "" : KeyEscrow.masterKeys(keyFile)));
    }

    /** The file gets its name only when all of it is on the disk and has been read back. */
    Header write(Path target, @Nullable String scheme, @Nullable Lock lock, Extras extras) {
        Path folder = requireNonNull(target.toAbsolutePath().getParent());
        try {
            Path partial = Files.createTempFile(folder, target.getFileName() + ".", PARTIAL);
            try {
                fill(partial, scheme, lock, extras);
                Header header = BackupFile.checked(partial).header();
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
                Folders.syncNames(folder);
                return header;
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        } catch (SQLException e) {
            throw Refusal.conflict("backup.write.database", e.getMessage());
        }
    }

    static Refusal unwritable(Path folder, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return Refusal.conflict("backup.write.absent", folder.toString());
        } else if (cause instanceof AccessDeniedException) {
            return Refusal.conflict("backup.write.denied", folder.toString());
        } else if (String.valueOf(cause.getMessage()).matches("(?s).*(No space left|not enough space).*")) {
            return Refusal.conflict("backup.write.full", folder.toString());
        }
        return Refusal.conflict("backup.write.failed", folder.toString(), cause.getMessage());
    }

    private void fill(Path partial, @Nullable String scheme, @Nullable Lock lock, Extras extras)
            throws IOException, SQLException {
        try (Connection connection = login.connect();
                FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE);
                OutputStream out = Channels.newOutputStream(channel)) {
            Snapshot snapshot = new Snapshot(connection);
            Header header = snapshot.header(scheme, lock);
            BackupWriter writer = new BackupWriter(out, header);
            snapshot.writeTo(writer, header);
            extras.writeTo(writer);
            writer.finish();
            channel.force(true);
        }
    }
}
