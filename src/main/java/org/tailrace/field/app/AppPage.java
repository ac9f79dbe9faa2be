package org.tailrace.field.app;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.access.SchemeDirectory;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Wording;
import org.tailrace.platform.web.OpenToAnyone;

/** The field app's page, manifest and service worker. They hold nothing of any scheme, so they need no login. */
@Page
@Path("/field")
class AppPage {
    /** As everywhere, but the app may follow the office to another address. */
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; connect-src 'self' https: http://localhost:*; "
                    + "frame-ancestors 'none'; base-uri 'none'; form-action 'self'";

    /** @param words an {@link AppLanguage}, for until the phone has loaded the scheme's */
    @CheckedTemplate(basePath = "field")
    record Shell(String language, String words) implements TemplateInstance {}

    private final AppFiles files;
    private final SchemeDirectory schemes;
    private final Messages messages;
    private final Json json;
    private final Pages pages;
    private final Caller caller;

    AppPage(AppFiles files, SchemeDirectory schemes, Messages messages, Json json, Pages pages, Caller caller) {
        this.files = files;
        this.schemes = schemes;
        this.messages = messages;
        this.json = json;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @OpenToAnyone
    public Response app(RoutingContext request) {
        if (!request.normalizedPath().equals(AppFiles.SHELL)) {
            // Without its slash the page would be outside the service worker's scope.
            return pages.redirect(AppFiles.SHELL);
        }
        request.response().putHeader("Content-Security-Policy", POLICY);
        return Pages.html(200, shell());
    }

    @GET
    @Path("worker.js")
    @OpenToAnyone
    public Response worker() {
        return Response.ok(files.worker(shell().render()), "text/javascript;charset=UTF-8")
                .build();
    }

    @GET
    @Path("manifest.json")
    @OpenToAnyone
    public Response manifest() {
        List<Map<String, String>> icons = Stream.of(192, 512)
                .map(side -> Map.of(
                        "src",
                        AppFiles.FOLDER + "icon-" + side + ".png",
                        "sizes",
                        side + "x" + side,
                        "type",
                        "image/png"))
                .toList();
        // The scope takes in the login page, so that an installed app can be set up without leaving its own storage.
        Map<String, Object> manifest = new TreeMap<>(Map.of(
                "name",
                messages.get("field.app.name"),
                "short_name",
                messages.get("field.shell.shortName"),
                "start_url",
                AppFiles.SHELL,
                "scope",
                "/",
                "display",
                "standalone",
                "theme_color",
                "#0b5c73",
                "background_color",
                "#ffffff",
                "icons",
                icons));
        return Response.ok(json.write(manifest), "application/manifest+json;charset=UTF-8")
                .build();
    }

    /** The app does not know its scheme yet. Someone who works in several chooses one first. */
    @GET
    @Path("set-up")
    public Response setUp() {
        List<Scheme> own = schemes.all().stream()
                .filter(scheme -> !caller.actor().rolesIn(scheme).isEmpty())
                .toList();
        return pages.redirect(own.size() == 1 ? "/s/" + own.get(0).code() + "/field/set-up" : "/");
    }

    private Shell shell() {
        Wording english = messages.office();
        return new Shell(english.language(), json.write(AppLanguage.of(english, "English", List.of())));
    }
}
