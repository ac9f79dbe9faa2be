package org.tailrace.backup.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.BackupSettings;
import org.tailrace.backup.Backups;
import org.tailrace.backup.Restored;
import org.tailrace.backup.Restores;
import org.tailrace.backup.SchemeExports;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.ROOT + "/backups")
@Tag(name = "Backups")
class BackupsResource {
    private static final String PASSPHRASE = "Tailrace-Passphrase";

    /** @param scheme the code of one to export; without it, the whole installation */
    record FileWanted(@Nullable String scheme, @Nullable String passphrase) {}

    record Recovered(int keysAdded) {}

    private final Backups backups;
    private final SchemeExports exports;
    private final Restores restores;
    private final Caller caller;

    BackupsResource(Backups backups, SchemeExports exports, Restores restores, Caller caller) {
        this.backups = backups;
        this.exports = exports;
        this.restores = restores;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Show how old the backups are, their settings and their files")
    public Backups.Overview overview() {
        return backups.overview();
    }

    @POST
    @Operation(summary = "Back up now, to where the daily backup goes")
    public Backups.Kept backUpNow() {
        return backups.backUpNow();
    }

    @PUT
    @Path("settings")
    @Operation(summary = "Choose the daily backup's folder, and how many are kept")
    public Backups.Overview change(BackupSettings wanted) {
        return backups.change(wanted);
    }

    @PUT
    @Path("passphrase")
    @Operation(summary = "Set the passphrase for later backups, and what it locks")
    public Backups.Overview protect(Backups.NewPassphrase wanted) {
        return backups.protect(wanted);
    }

    @POST
    @Path("file")
    @Operation(summary = "Download a backup of everything, or export one scheme")
    public Response download(FileWanted wanted) {
        return (wanted.scheme() == null
                        ? backups.download(wanted.passphrase())
                        : exports.download(wanted.scheme(), wanted.passphrase()))
                .reply();
    }

    @POST
    @Path("check")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Check a backup file, and say what it holds")
    public Restores.Contents check(@HeaderParam(PASSPHRASE) @Nullable String passphrase, InputStream file) {
        return with(file, passphrase, restores::check);
    }

    @POST
    @Path("restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Restore a backup file into an installation that has no scheme and no people")
    public Restored restore(@HeaderParam(PASSPHRASE) @Nullable String passphrase, InputStream file) {
        return with(file, passphrase, restores::restore);
    }

    @POST
    @Path("import-scheme")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add a scheme from an export or a backup")
    public Restored importScheme(
            @HeaderParam(PASSPHRASE) @Nullable String passphrase,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String newCode,
            InputStream file) {
        return with(file, passphrase, backup -> restores.importScheme(backup, scheme, newCode));
    }

    @POST
    @Path("recover-key")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Take the token master key out of a backup file")
    public Recovered recoverKey(@HeaderParam(PASSPHRASE) @Nullable String passphrase, InputStream file) {
        return new Recovered(with(file, passphrase, restores::recoverKeys));
    }

    /** A backup is read twice, first for its checksum, so the body goes into a file. */
    private <T> T with(InputStream body, @Nullable String passphrase, Function<BackupFile, T> work) {
        caller.requireAdmin();
        try {
            java.nio.file.Path file = Files.createTempFile("tailrace-", BackupFile.ENDING);
            try (java.io.OutputStream out = Files.newOutputStream(file)) {
                body.transferTo(out);
                return work.apply(Restores.open(file, passphrase == null ? null : decoded(passphrase)));
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A header carries only ASCII, so other letters come percent-encoded. */
    private static String decoded(String header) {
        try {
            return URLDecoder.decode(header.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("backup.passphrase.header").at("passphrase");
        }
    }
}
