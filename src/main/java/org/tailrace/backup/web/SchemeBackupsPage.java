package org.tailrace.backup.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.backup.BackupStatus;
import org.tailrace.backup.Backups;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

/** The backups as a scheme's manager sees them. */
@Page
@Path(Page.SCHEME)
class SchemeBackupsPage {
    @CheckedTemplate(basePath = "backup")
    record SchemeBackups(BackupStatus status, boolean mayBackUp, boolean admin) implements TemplateInstance {}

    private final Backups backups;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    SchemeBackupsPage(Backups backups, Caller caller, Form form, Pages pages) {
        this.backups = backups;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("backups")
    public TemplateInstance show() {
        return new SchemeBackups(
                backups.status(), backups.isCarer(), caller.actor().admin());
    }

    @POST
    @Path("backups")
    public Response backUpNow() {
        return form.submit(
                () -> pages.done(
                        pages.url("backups"),
                        "backup.now.done",
                        backups.backUpNow().file()),
                this::show);
    }
}
