package org.tailrace.users;

import io.smallrye.config.Expressions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.pages.Cookies;
import org.tailrace.platform.web.Authenticator;
import org.tailrace.users.keys.KeyRing;

/** Knows local accounts, their API keys, and the bootstrap key. */
@Singleton
class LocalAuthenticator implements Authenticator {
    private final Optional<String> bootstrapKey;
    private final Logins logins;
    private final KeyRing keys;
    private final AccountSource source;

    LocalAuthenticator(Config config, Logins logins, KeyRing keys, AccountSource source) {
        // A dollar sign in the key is just that.
        Supplier<Optional<String>> configured = () -> config.getOptionalValue("tailrace.bootstrap.key", String.class);
        this.bootstrapKey = Expressions.withoutExpansion(configured)
                .map(String::strip)
                .filter(key -> key.length() >= KeyRing.SHORTEST_BOOTSTRAP_KEY);
        this.logins = logins;
        this.keys = keys;
        this.source = source;
    }

    @Override
    public Optional<Actor> byKey(String key) {
        return bootstrapKey
                .filter(known -> Secrets.same(known, key))
                .map(known -> Actor.withEveryRole(KeyRing.BOOTSTRAP))
                .or(() -> keys.actor(key));
    }

    @Override
    public Optional<Actor> bySession(RoutingContext request) {
        Optional<Logins.LoggedIn> login = Cookies.get(request, Logins.COOKIE)
                .filter(token -> source.isLocal())
                .flatMap(logins::find);
        if (login.filter(Logins.LoggedIn::mustChangePassword).isPresent()) {
            OneTimePasswordGate.close(request);
        }
        return login.map(Logins.LoggedIn::actor);
    }
}
