package org.tailrace.backup.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.backup.Restored;
import org.tailrace.backup.Restores;
import org.tailrace.backup.file.BackupFile;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.OpenToAnyone;
import org.tailrace.users.FirstAdmin;
import org.tailrace.users.ThisComputer;

/** Takes a backup file in: at first set-up to restore it, and later to check it or to take a scheme or the key from it. */
@Page
@Path("/")
class RestorePage {
    @CheckedTemplate(basePath = "backup")
    record FirstRestore() implements TemplateInstance {}

    @CheckedTemplate(basePath = "backup")
    record UseFile(List<FileUse> uses) implements TemplateInstance {}

    @CheckedTemplate(basePath = "backup")
    record Arrived(Restored restored) implements TemplateInstance {}

    private final Restores restores;
    private final FirstAdmin firstAdmin;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    RestorePage(Restores restores, FirstAdmin firstAdmin, Caller caller, Form form, Pages pages) {
        this.restores = restores;
        this.firstAdmin = firstAdmin;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("setup/restore")
    @OpenToAnyone
    public Response showFirst(RoutingContext request) {
        if (!firstAdmin.isNeeded()) {
            return pages.redirect("/");
        }
        ThisComputer.require(request);
        return Pages.html(200, new FirstRestore());
    }

    /** Whoever may make the first admin may restore instead. */
    @POST
    @Path("setup/restore")
    @OpenToAnyone
    public Response restore(RoutingContext request) {
        if (!firstAdmin.isNeeded()) {
            throw Refusal.conflict("backup.restore.notEmpty");
        }
        ThisComputer.require(request);
        return form.submit(() -> Pages.html(200, new Arrived(restores.restoreAtSetUp(opened()))), FirstRestore::new);
    }

    @GET
    @Path("admin/backups/file")
    public TemplateInstance show() {
        caller.requireAdmin();
        return new UseFile(List.of(FileUse.values()));
    }

    @POST
    @Path("admin/backups/file")
    public Response use() {
        caller.requireAdmin();
        return form.submit(
                () -> switch (form.text("use")) {
                    case "import_scheme" ->
                        Pages.html(
                                200,
                                new Arrived(
                                        restores.importScheme(opened(), form.text("scheme"), form.text("newCode"))));
                    case "recover_key" ->
                        pages.done("/admin/backups", "backup.keys.recovered", restores.recoverKeys(opened()));
                    default -> checked(restores.check(opened()));
                },
                this::show);
    }

    private Response checked(Restores.Contents contents) {
        return pages.done(
                "/admin/backups/file",
                "backup.check.sound",
                contents.madeAt(),
                contents.schemes().size(),
                contents.schemes().isEmpty() ? "" : contents.schemes().get(0).name());
    }

    private BackupFile opened() {
        Upload upload = form.upload("file")
                .orElseThrow(() -> Refusal.invalid("backup.file.choose").at("file"));
        return Restores.open(upload.file(), form.text("passphrase"));
    }
}
