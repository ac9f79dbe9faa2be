package org.tailrace.users;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.pages.Cookies;
import org.tailrace.platform.web.Authenticator;

/** Knows local accounts and the bootstrap key. */
@Singleton
class LocalAuthenticator implements Authenticator {
    private final Optional<String> bootstrapKey;
    private final Logins logins;

    LocalAuthenticator(@ConfigProperty(name = "tailrace.bootstrap.key") Optional<String> bootstrapKey, Logins logins) {
        this.bootstrapKey = bootstrapKey.filter(key -> key.length() >= 24);
        this.logins = logins;
    }

    @Override
    public Optional<Actor> byKey(String key) {
        return bootstrapKey
                .filter(known -> Secrets.same(known, key))
                .map(known -> Actor.withEveryRole("key:bootstrap"));
    }

    @Override
    public Optional<Actor> bySession(RoutingContext request) {
        return Cookies.get(request, Logins.COOKIE).flatMap(logins::actor);
    }
}
