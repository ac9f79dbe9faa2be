package org.tailrace.users;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.tailrace.platform.access.Actor;
import org.tailrace.platform.web.Authenticator;

/** Knows those whom Keycloak vouches for. Quarkus checks each token's signature, issuer, audience and age. */
@Singleton
class KeycloakAuthenticator implements Authenticator {
    private final AccountSource source;
    private final Instance<TenantIdentityProvider> tokens;
    private final HttpAuthenticator sessions;
    private final KeycloakAccounts accounts;

    KeycloakAuthenticator(
            AccountSource source,
            Instance<TenantIdentityProvider> tokens,
            HttpAuthenticator sessions,
            KeycloakAccounts accounts) {
        this.source = source;
        this.tokens = tokens;
        this.sessions = sessions;
        this.accounts = accounts;
    }

    @Override
    public Optional<Actor> byKey(String key) {
        return source.isLocal() || !key.matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+")
                ? Optional.empty()
                : actor(tokens.get().authenticate(new AccessTokenCredential(key)), "Bearer");
    }

    @Override
    public Optional<Actor> bySession(RoutingContext request) {
        return source.isLocal() ? Optional.empty() : actor(sessions.attemptAuthentication(request), "ID");
    }

    /** An ID token has the same audience as an access token, but opens only pages, and the other only the API. */
    private Optional<Actor> actor(Uni<SecurityIdentity> check, String type) {
        SecurityIdentity identity = check.onFailure(failure -> failure instanceof AuthenticationException)
                .recoverWithNull()
                .await()
                .indefinitely();
        return identity != null
                        && identity.getPrincipal() instanceof JsonWebToken token
                        && type.equals(token.getClaim("typ"))
                ? accounts.admit(token.getClaim("preferred_username"), token.getClaim("name"), token.getGroups())
                : Optional.empty();
    }
}
