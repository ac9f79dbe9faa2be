package org.tailrace.users;

import io.quarkus.oidc.Oidc;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.oidc.runtime.OidcTenantConfig.TokenStateManager.Strategy;
import io.smallrye.config.Expressions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;

/** Turns the {@code TAILRACE_OIDC} variables into Quarkus's settings. */
@Singleton
class KeycloakSetup {
    /** Keycloak ends a session that is idle for longer than its realm allows. */
    private static final Duration WORKING_DAY = Duration.ofHours(14);

    void configure(@Observes Oidc oidc, Config config) {
        config.getOptionalValue("tailrace.oidc.url", String.class).ifPresent(realm -> {
            String client = required(config, "client");
            oidc.create(OidcTenantConfig.authServerUrl(realm)
                    .tenantEnabled(true)
                    .clientId(client)
                    .credentials(required(config, "secret"))
                    .applicationType(ApplicationType.HYBRID)
                    .token()
                    .audience(client)
                    .refreshExpired(true)
                    .allowOpaqueTokenIntrospection(false)
                    .allowJwtIntrospection(false)
                    .end()
                    .authentication()
                    .redirectPath(KeycloakPage.ENTER)
                    .restorePathAfterRedirect(true)
                    .pkceRequired(true)
                    .nonceRequired(true)
                    .sessionAgeExtension(WORKING_DAY)
                    .end()
                    .logout()
                    .path(KeycloakPage.LEAVE)
                    .postLogoutPath("/login")
                    .end()
                    .tokenStateManager(new OidcTenantConfigBuilder.TokenStateManagerBuilder()
                            .strategy(Strategy.ID_REFRESH_TOKENS)
                            .build())
                    .build());
        });
    }

    private static String required(Config config, String name) {
        // A dollar sign in the secret is just that.
        Supplier<Optional<String>> configured = () -> config.getOptionalValue("tailrace.oidc." + name, String.class);
        return Expressions.withoutExpansion(configured).orElseThrow();
    }
}
