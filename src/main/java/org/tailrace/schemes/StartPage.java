package org.tailrace.schemes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Role;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.web.OpenToAnyone;
import org.tailrace.users.FirstAdmin;
import org.tailrace.users.RoleWords;
import org.tailrace.users.SchemeRoles;

@Page
@Path("/")
class StartPage {
    @CheckedTemplate(basePath = "schemes")
    record Chooser(List<SchemeRoles> mine, List<SchemeRoles> others, Actor me) implements TemplateInstance {}

    private final Schemes schemes;
    private final FirstAdmin firstAdmin;
    private final RoleWords words;
    private final Caller caller;
    private final Pages pages;

    StartPage(Schemes schemes, FirstAdmin firstAdmin, RoleWords words, Caller caller, Pages pages) {
        this.schemes = schemes;
        this.firstAdmin = firstAdmin;
        this.words = words;
        this.caller = caller;
        this.pages = pages;
    }

    @GET
    @OpenToAnyone
    public Response start() {
        if (!caller.isKnown()) {
            return pages.redirect(firstAdmin.isNeeded() ? "/setup" : "/login");
        }
        Chooser chooser = chooser();
        if (chooser.mine().size() == 1) {
            return pages.redirect("/s/" + chooser.mine().get(0).code());
        }
        boolean noneYet = caller.actor().admin()
                && chooser.mine().isEmpty()
                && chooser.others().isEmpty();
        return pages.redirect(noneYet ? "/admin/new-scheme" : "/schemes");
    }

    @GET
    @Path("schemes")
    public TemplateInstance choose() {
        return chooser();
    }

    private Chooser chooser() {
        List<SchemeRoles> mine = new ArrayList<>();
        List<SchemeRoles> others = new ArrayList<>();
        for (Scheme scheme : schemes.visible()) {
            Set<Role> roles = caller.actor().rolesIn(scheme);
            (roles.isEmpty() ? others : mine).add(new SchemeRoles(scheme.code(), scheme.name(), words.list(roles)));
        }
        return new Chooser(mine, others, caller.actor());
    }
}
