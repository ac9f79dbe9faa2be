package org.tailrace.users;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.OpenToAnyone;

/** The two addresses at which Quarkus sends the browser to Keycloak and takes it back. */
@Page
@Path("/")
@OpenToAnyone
@Authenticated
class KeycloakPage {
    static final String ENTER = "/login/keycloak";
    static final String LEAVE = "/logout/keycloak";

    private final LoginRecords records;
    private final Caller caller;
    private final Pages pages;

    KeycloakPage(LoginRecords records, Caller caller, Pages pages) {
        this.records = records;
        this.caller = caller;
        this.pages = pages;
    }

    @GET
    @Path(ENTER)
    public Response enter() {
        if (!caller.isKnown()) {
            throw Refusal.forbidden("users.keycloak.refused");
        }
        records.add(caller.name(), LoginEvent.LOGGED_IN);
        return pages.redirect(LoginPage.next(pages));
    }

    @GET
    @Path(LEAVE)
    public Response leave() {
        return pages.redirect("/login");
    }
}
