package org.tailrace.platform.pages;

import static java.util.Objects.requireNonNullElse;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.Set;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.text.Refusal;

/** Every form carries a secret that only this browser's cookie holds. It does not expire while a long form is filled in. */
@RequestScoped
public class ForgeryGuard {
    private static final String COOKIE = "tailrace_csrf";

    private final RoutingContext request;

    ForgeryGuard(RoutingContext request) {
        this.request = request;
    }

    public String token() {
        return Cookies.get(request, COOKIE).orElseGet(() -> {
            String token = Secrets.token();
            Cookies.set(request, COOKIE, token);
            return token;
        });
    }

    void check(String posted) {
        // Another program on this host shares our cookies, but the browser still says that it is not us.
        String site = requireNonNullElse(request.request().getHeader("Sec-Fetch-Site"), "same-origin");
        boolean matches = Cookies.get(request, COOKIE)
                .filter(token -> Secrets.same(token, posted))
                .isPresent();
        if (!matches || !Set.of("same-origin", "none").contains(site)) {
            throw Refusal.forbidden("platform.form.forged");
        }
    }
}
