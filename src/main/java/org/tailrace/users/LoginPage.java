package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.access.Caller;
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

    @CheckedTemplate(basePath = "users")
    record KeycloakLogin(String url) implements TemplateInstance {}

    private final Logins logins;
    private final FirstAdmin firstAdmin;
    private final Form form;
    private final Pages pages;
    private final AccountSource source;
    private final Caller caller;

    LoginPage(Logins logins, FirstAdmin firstAdmin, Form form, Pages pages, AccountSource source, Caller caller) {
        this.logins = logins;
        this.firstAdmin = firstAdmin;
        this.form = form;
        this.pages = pages;
        this.source = source;
        this.caller = caller;
    }

    @GET
    @Path("login")
    public Response show() {
        if (!source.isLocal()) {
            return Pages.html(200, new KeycloakLogin(KeycloakPage.ENTER + "?next=" + Pages.encode(next(pages))));
        }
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
                    return pages.redirect(next(pages));
                },
                Login::new);
    }

    @POST
    @Path("logout")
    public Response logOut(RoutingContext request) {
        Cookies.get(request, Logins.COOKIE).ifPresent(logins::logOut);
        Cookies.clear(request, Logins.COOKIE);
        return pages.redirect(source.isLocal() || !caller.isKnown() ? "/login" : KeycloakPage.LEAVE);
    }

    /** Only our own pages, so that a link to the login page cannot lead on to another site. */
    static String next(Pages pages) {
        return pages.query("next").matches("/[a-z][!-~]*") ? pages.query("next") : "/";
    }
}
