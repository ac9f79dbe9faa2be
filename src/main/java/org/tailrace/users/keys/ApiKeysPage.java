package org.tailrace.users.keys;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.users.RoleWords;

@Page
@Path(Page.SCHEME)
class ApiKeysPage {
    public record Line(ApiKey key, String roles, boolean working, boolean revocable) {}

    @CheckedTemplate(basePath = "users")
    record Keys(List<Line> lines, List<Choice> roles) implements TemplateInstance {}

    @CheckedTemplate(basePath = "users")
    record KeyMade(IssuedKey made) implements TemplateInstance {}

    private final ApiKeys keys;
    private final RoleWords words;
    private final Form form;
    private final Pages pages;

    ApiKeysPage(ApiKeys keys, RoleWords words, Form form, Pages pages) {
        this.keys = keys;
        this.words = words;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("keys")
    public TemplateInstance show() {
        return new Keys(keys.all().stream().map(this::line).toList(), words.choices(keys.grantable()));
    }

    @POST
    @Path("keys")
    public Response make() {
        return form.submit(
                () -> Pages.html(
                        200, new KeyMade(keys.make(form.as(NewApiKey.class)).result())),
                this::show);
    }

    @POST
    @Path("keys/{number}/revoke")
    public Response revoke(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        pages.url("keys"),
                        "users.keys.wasRevoked",
                        keys.revoke(number).name()),
                this::show);
    }

    private Line line(ApiKey key) {
        boolean working = !key.workingRoles().isEmpty();
        return new Line(
                key,
                words.list(working ? key.workingRoles() : key.roles()),
                working,
                key.revokedAt() == null && keys.mayRevoke(key));
    }
}
