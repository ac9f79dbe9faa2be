package org.tailrace.field.lan;

import io.quarkus.tls.BaseTlsConfiguration;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.core.net.SSLOptions;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import org.tailrace.platform.Secrets;

/** The server's certificate for the addresses that it has now. It lives in memory, and is made again when they change. */
final class LanCertificate extends BaseTlsConfiguration {
    private static final Duration RENEWED_AFTER = Duration.ofDays(30);

    private final List<String> hosts;
    private final Instant issuedAt;
    private final KeyCertOptions keys;

    /** @param hosts besides this computer's name for itself */
    LanCertificate(Authority authority, List<String> hosts, Instant now) {
        this.hosts = List.copyOf(hosts);
        this.issuedAt = now;
        try {
            Authority.Issued issued = authority.issue(
                    Stream.concat(hosts.stream(), Stream.of("localhost", "127.0.0.1"))
                            .distinct()
                            .toList(),
                    now);
            char[] password = Secrets.token().toCharArray();
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry(
                    "server", issued.key(), password, new Certificate[] {issued.certificate(), authority.certificate()
                    });
            KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            managers.init(store, password);
            this.keys = KeyCertOptions.wrap(managers);
        } catch (GeneralSecurityException | IOException e) {
            throw new IllegalStateException("No certificate could be made for " + hosts, e);
        }
    }

    List<String> hosts() {
        return hosts;
    }

    /** A clock that has been put right, forwards or back, calls for a new one too. */
    boolean suits(List<String> wanted, Instant now) {
        return hosts.equals(wanted) && Duration.between(issuedAt, now).abs().compareTo(RENEWED_AFTER) < 0;
    }

    @Override
    public KeyCertOptions getKeyStoreOptions() {
        return keys;
    }

    @Override
    public SSLOptions getSSLOptions() {
        return new SSLOptions()
                .setKeyCertOptions(keys)
                .setUseAlpn(true)
                .setEnabledSecureTransportProtocols(Set.of("TLSv1.2", "TLSv1.3"));
    }
}
