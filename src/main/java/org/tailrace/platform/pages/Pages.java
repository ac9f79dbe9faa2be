package org.tailrace.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Messages;

/** Links and replies for pages. */
@RequestScoped
public class Pages {
    private static final String NOTICE = "tailrace_notice";

    private final Caller caller;
    private final Messages messages;
    private final RoutingContext request;

    Pages(Caller caller, Messages messages, RoutingContext request) {
        this.caller = caller;
        this.messages = messages;
        this.request = request;
    }

    /** A path within the caller's scheme, such as {@code url("customers", account, "close")}. Each part is encoded. */
    public String url(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> "/" + encode(part.toString()))
                .collect(Collectors.joining("", "/s/" + caller.scheme().code(), ""));
    }

    public Response redirect(String url) {
        // Not seeOther(), which would make the address absolute by guessing at what a proxy has hidden.
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, url)
                .build();
    }

    /** Goes to a page, which says once what was done. */
    public Response done(String url, String key, @Nullable Object... values) {
        Cookies.set(request, NOTICE, encode(messages.get(key, values)));
        return redirect(url);
    }

    /** A query parameter; empty if absent. */
    public String query(String name) {
        return request.queryParam(name).stream().findFirst().orElse("").strip();
    }

    /** This page's address with some query parameters changed, given as name and value. An empty value removes one. */
    public String with(String... changes) {
        Map<String, String> query = new LinkedHashMap<>();
        request.queryParams().forEach(query::put);
        for (int i = 0; i < changes.length; i += 2) {
            query.put(changes[i], changes[i + 1]);
        }
        return query.entrySet().stream()
                .filter(parameter -> !parameter.getValue().isEmpty())
                .map(parameter -> encode(parameter.getKey()) + "=" + encode(parameter.getValue()))
                .collect(Collectors.joining("&", request.normalizedPath() + "?", ""));
    }

    /** The other query parameters, by name, for a form that must keep them. */
    public List<Map.Entry<String, String>> queryWithout(Set<String> names) {
        return request.queryParams().entries().stream()
                .filter(parameter -> !names.contains(parameter.getKey()))
                .map(Map.Entry::copyOf)
                .toList();
    }

    public static Response html(int status, TemplateInstance page) {
        return Response.status(status)
                .type("text/html;charset=UTF-8")
                .entity(page.render())
                .build();
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    String takeNotice() {
        Optional<String> notice =
                Cookies.get(request, NOTICE).filter(text -> text.matches("(?:[^%]++|%\\p{XDigit}{2})*+"));
        notice.ifPresent(shown -> Cookies.clear(request, NOTICE));
        return notice.map(text -> URLDecoder.decode(text, UTF_8)).orElse("");
    }

    RoutingContext request() {
        return request;
    }
}
