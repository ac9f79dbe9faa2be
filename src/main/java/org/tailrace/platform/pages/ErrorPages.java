package org.tailrace.platform.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The page for a request that could not be met. */
@Singleton
public class ErrorPages {
    @CheckedTemplate(basePath = "platform")
    record Trouble(int status, Text cause) implements TemplateInstance {}

    private final Pages pages;

    ErrorPages(Pages pages) {
        this.pages = pages;
    }

    public Response show(int status, Text cause) {
        if (status != Refusal.Kind.UNKNOWN_CALLER.status()) {
            return Pages.html(status, new Trouble(status, cause));
        }
        var request = pages.request().request();
        String login = request.method().name().equals("GET") ? "/login?next=" + Pages.encode(request.uri()) : "/login";
        // htmx would put the login page inside the part that it was fetching.
        return request.getHeader("HX-Request") == null
                ? pages.redirect(login)
                : Response.status(status).header("HX-Refresh", "true").build();
    }
}
