package org.tailrace.users;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.pages.Cookies;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path("/")
class MyAccountPage {
    @CheckedTemplate(basePath = "users")
    record MyAccount(User me, List<SchemeRoles> places) implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record NewPassword() implements TemplateInstance {}

    private final Logins logins;
    private final SchemeDirectory schemes;
    private final RoleWords words;
    private final Form form;
    private final Pages pages;

    MyAccountPage(Logins logins, SchemeDirectory schemes, RoleWords words, Form form, Pages pages) {
        this.logins = logins;
        this.schemes = schemes;
        this.words = words;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("account")
    public TemplateInstance show() {
        User me = logins.me();
        return new MyAccount(
                me,
                SchemeRoles.of(me, schemes.all(), words).stream()
                        .filter(place -> !place.roles().isEmpty())
                        .toList());
    }

    @POST
    @Path("account")
    public Response changePassword(RoutingContext request) {
        return form.submit(
                () -> {
                    Passwords.requireSameTwice(form);
                    logins.changePassword(form.raw("current"), form.raw("password"));
                    return stayLoggedIn(request, "/account");
                },
                this::show);
    }

    @GET
    @Path("account/new-password")
    public Response showNewPassword() {
        return logins.me().mustChangePassword() ? Pages.html(200, new NewPassword()) : pages.redirect("/account");
    }

    @POST
    @Path("account/new-password")
    public Response choosePassword(RoutingContext request) {
        return form.submit(
                () -> {
                    Passwords.requireSameTwice(form);
                    logins.replaceOneTimePassword(form.raw("password"));
                    return stayLoggedIn(request, "/");
                },
                NewPassword::new);
    }

    private Response stayLoggedIn(RoutingContext request, String url) {
        Cookies.set(request, Logins.COOKIE, logins.logIn(logins.me().username(), form.raw("password")));
        return pages.done(url, "users.password.changed");
    }
}
