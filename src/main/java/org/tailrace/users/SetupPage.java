package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.pages.Cookies;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.OpenToAnyone;

@Page
@Path("/")
@OpenToAnyone
class SetupPage {
    @CheckedTemplate(basePath = "users")
    record Setup() implements TemplateInstance {}

    private final FirstAdmin firstAdmin;
    private final Logins logins;
    private final Form form;
    private final Pages pages;

    SetupPage(FirstAdmin firstAdmin, Logins logins, Form form, Pages pages) {
        this.firstAdmin = firstAdmin;
        this.logins = logins;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("setup")
    public Response show(RoutingContext request) {
        if (!firstAdmin.isNeeded()) {
            return pages.redirect("/");
        }
        ThisComputer.require(request);
        return Pages.html(200, new Setup());
    }

    @POST
    @Path("setup")
    public Response createAdmin(RoutingContext request) {
        if (!firstAdmin.isNeeded()) {
            throw Refusal.conflict("users.setup.done");
        }
        ThisComputer.require(request);
        return form.submit(
                () -> {
                    Passwords.requireSameTwice(form);
                    firstAdmin.create(form.text("username"), form.text("fullName"), form.raw("password"));
                    Cookies.set(request, Logins.COOKIE, logins.logIn(form.text("username"), form.raw("password")));
                    return pages.redirect("/");
                },
                Setup::new);
    }
}
