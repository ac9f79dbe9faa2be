package org.tailrace.users;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.tailrace.platform.text.Refusal;

/** Whether people log in with local accounts, or through Keycloak. */
@Singleton
@Named
public class AccountSource {
    private final boolean local;

    AccountSource(@ConfigProperty(name = "tailrace.oidc.url") Optional<String> realm) {
        this.local = realm.isEmpty();
    }

    public boolean isLocal() {
        return local;
    }

    void requireLocal() {
        if (!local) {
            throw Refusal.conflict("users.keycloak.keptThere");
        }
    }
}
