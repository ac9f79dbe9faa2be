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
import org.tailrace.platform.web.OpenToAnyone;

@Page
@Path("/")
@OpenToAnyone
class LoginPage {
    @CheckedTemplate(basePath = "users")
    record Login() implements TemplateInstance {}

    private final Logins logins;
    private final FirstAdmin firstAdmin;
    private final Form form;
    private final Pages pages;

    LoginPage(Logins logins, FirstAdmin firstAdmin, Form form, Pages pages) {
        this.logins = logins;
        this.firstAdmin = firstAdmin;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("login")
    public Response show() {
        return firstAdmin.isNeeded() ? pages.redirect("/setup") : Pages.html(200, new Login());
    }

    @POST
    @Path("login")
    public Response logIn(RoutingContext request) {
        return form.submit(
                () -> {
                    String token = logins.logIn(form.text("username"), form.raw("password"));
                    Cookies.get(request, Logins.COOKIE).ifPresent(logins::logOut);
                    Cookies.set(request, Logins.COOKIE, token);
                    // Only our own pages, so that a link to the login page cannot lead on to another site.
                    return pages.redirect(pages.query("next").matches("/[a-z][!-~]*") ? pages.query("next") : "/");
                },
                Login::new);
    }

    @POST
    @Path("logout")
    public Response logOut(RoutingContext request) {
        Cookies.get(request, Logins.COOKIE).ifPresent(logins::logOut);
        Cookies.clear(request, Logins.COOKIE);
        return pages.redirect("/login");
    }
}
