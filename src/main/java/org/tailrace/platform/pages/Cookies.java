package org.tailrace.platform.pages;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;

/** Our cookies: hidden from scripts, and not sent with another site's posts. */
public final class Cookies {
    private Cookies() {}

    public static Optional<String> get(RoutingContext request, String name) {
        return Optional.ofNullable(request.request().getCookie(name))
                .map(Cookie::getValue)
                .filter(value -> !value.isEmpty());
    }

    /** It lasts until the browser closes. */
    public static void set(RoutingContext request, String name, String value) {
        request.response().addCookie(cookie(request, name, value));
    }

    public static void clear(RoutingContext request, String name) {
        request.response().addCookie(cookie(request, name, "").setMaxAge(0));
    }

    private static Cookie cookie(RoutingContext request, String name, String value) {
        return Cookie.cookie(name, value)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.LAX)
                .setSecure(request.request().isSSL());
    }
}
