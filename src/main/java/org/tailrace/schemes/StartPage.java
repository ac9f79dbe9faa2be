package org.tailrace.schemes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;

@Page
@Path("/")
class StartPage {
    private final SchemeDirectory schemes;
    private final Caller caller;
    private final Pages pages;

    StartPage(SchemeDirectory schemes, Caller caller, Pages pages) {
        this.schemes = schemes;
        this.caller = caller;
        this.pages = pages;
    }

    @GET
    public Response start() {
        Scheme first = schemes.all().stream()
                .filter(scheme -> !caller.actor().rolesIn(scheme).isEmpty())
                .findFirst()
                .orElseThrow(() -> Refusal.forbidden("schemes.none"));
        return pages.redirect("/s/" + first.code());
    }
}
