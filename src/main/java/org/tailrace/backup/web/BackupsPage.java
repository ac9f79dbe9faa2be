package org.tailrace.backup.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.backup.BackupSettings;
import org.tailrace.backup.Backups;
import org.tailrace.backup.Protection;
import org.tailrace.backup.SchemeExports;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.schemes.Schemes;

/** The installation's backups, for an admin. */
@Page
@Path("/")
class BackupsPage {
    private static final String HERE = "/admin/backups";

    @CheckedTemplate(basePath = "backup")
    record AllBackups(Backups.Overview overview, List<Protection> protections) implements TemplateInstance {}

    @CheckedTemplate(basePath = "backup")
    record ExportScheme(List<Choice> schemes, String chosen) implements TemplateInstance {}

    /** A box that is not ticked posts nothing, whereas the API must say. */
    record Posted(boolean daily, @Nullable String folder, Integer keepDays, Integer keepMonths) {}

    private final Backups backups;
    private final SchemeExports exports;
    private final Schemes schemes;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    BackupsPage(Backups backups, SchemeExports exports, Schemes schemes, Caller caller, Form form, Pages pages) {
        this.backups = backups;
        this.exports = exports;
        this.schemes = schemes;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("admin/backups")
    public TemplateInstance show() {
        return new AllBackups(backups.overview(), List.of(Protection.values()));
    }

    @POST
    @Path("admin/backups")
    public Response act() {
        caller.requireAdmin();
        return form.submit(
                () -> switch (form.text("part")) {
                    case "now" ->
                        pages.done(HERE, "backup.now.done", backups.backUpNow().file());
                    case "download" -> backups.download(null).reply();
                    case "drive" -> useDrive();
                    case "passphrase" -> protect();
                    default -> change();
                },
                this::show);
    }

    @GET
    @Path("admin/backups/export")
    public TemplateInstance showExport() {
        caller.requireAdmin();
        return new ExportScheme(
                schemes.visible().stream()
                        .map(scheme -> new Choice(scheme.code(), scheme.name()))
                        .toList(),
                pages.query("scheme"));
    }

    @POST
    @Path("admin/backups/export")
    public Response export() {
        caller.requireAdmin();
        return form.submit(
                () -> exports.download(form.text("scheme"), passphraseTypedTwice())
                        .reply(),
                this::showExport);
    }

    private Response useDrive() {
        backups.useFolder(form.text("drive"));
        return pages.done(HERE, "backup.now.done", backups.backUpNow().file());
    }

    private Response change() {
        Posted posted = form.as(Posted.class);
        backups.change(new BackupSettings(posted.daily(), posted.folder(), posted.keepDays(), posted.keepMonths()));
        return pages.done(HERE, "backup.settings.saved");
    }

    private Response protect() {
        passphraseTypedTwice();
        backups.protect(form.as(Backups.NewPassphrase.class));
        return pages.done(HERE, "backup.passphrase.saved");
    }

    private String passphraseTypedTwice() {
        if (!form.text("passphrase").equals(form.text("again"))) {
            throw Refusal.invalid("backup.passphrase.differs").at("again");
        }
        return form.text("passphrase");
    }
}
