package org.tailrace.field.lan;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.tls.CertificateUpdatedEvent;
import io.quarkus.tls.TlsConfigurationRegistry;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/** HTTPS on the local network, if {@code --lan} asked for it. It follows the computer from one address to the next. */
@Singleton
@Unremovable
public class Lan {
    /** The property that turns it on, and names the folder of its files. */
    public static final String FOLDER = "tailrace.lan.folder";
    /** The name by which the HTTP server finds the certificate. */
    public static final String TLS = "lan";

    static final String SET_UP_PATH = "/phone";
    private static final Logger LOG = Logger.getLogger(Lan.class);

    private final Optional<Path> folder;
    private final Optional<Authority> authority;
    private final int plainPort;
    private final int securePort;
    private final TlsConfigurationRegistry registry;
    private final Event<CertificateUpdatedEvent> renewed;
    private final Clock clock;
    private final Set<String> complainedOf = ConcurrentHashMap.newKeySet();
    private volatile @Nullable LanCertificate certificate;

    Lan(Config config, TlsConfigurationRegistry registry, Event<CertificateUpdatedEvent> renewed, Clock clock) {
        // Read as it is: a folder's name may hold a dollar sign.
        this.folder = Optional.ofNullable(System.getProperty(FOLDER)).map(Path::of);
        this.authority = folder.map(AuthorityFile::open);
        this.plainPort = config.getValue("quarkus.http.port", Integer.class);
        this.securePort = config.getValue("quarkus.http.ssl-port", Integer.class);
        this.registry = registry;
        this.renewed = renewed;
        this.clock = clock;
    }

    public boolean isOn() {
        return authority.isPresent();
    }

    /** Where phones start, the likeliest first. Empty while the computer is on no local network. */
    public List<String> setUpAddresses() {
        return hosts().stream().map(this::setUpAddress).toList();
    }

    List<String> hosts() {
        LanCertificate current = certificate;
        return current == null ? List.of() : current.hosts();
    }

    String setUpAddress(String host) {
        return "http://" + host + ":" + plainPort + SET_UP_PATH;
    }

    String secureOrigin(String host) {
        return "https://" + host + ":" + securePort;
    }

    Authority authority() {
        return authority.orElseThrow(() -> Refusal.notFound("field.lan.off"));
    }

    void start(@Observes StartupEvent startup) {
        if (isOn()) {
            registry.register(TLS, renew(wantedHosts()));
        }
    }

    @Scheduled(every = "5s", delayed = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void followAddress() {
        LanCertificate current = certificate;
        if (current == null) {
            return;
        }
        List<String> wanted = wantedHosts();
        if (!current.suits(wanted, clock.instant())) {
            renewed.fire(new CertificateUpdatedEvent(TLS, renew(wanted)));
            if (!wanted.equals(current.hosts())) {
                LOG.warnf("This computer's address has changed. Phones are now set up at %s", setUpAddresses());
            }
        }
    }

    private LanCertificate renew(List<String> hosts) {
        LanCertificate made = new LanCertificate(authority(), hosts, clock.instant());
        certificate = made;
        return made;
    }

    private List<String> wantedHosts() {
        return Stream.concat(listed().stream(), LocalNames.ofThisComputer().stream())
                .distinct()
                .toList();
    }

    /** For what the computer cannot see for itself: its name on the router, or the address of a container's host. */
    private List<String> listed() {
        Path file = folder.orElseThrow().resolve("addresses.txt");
        String text;
        try {
            text = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        } catch (IOException e) {
            complain(file + " cannot be read: " + e.getMessage());
            return List.of();
        }
        List<String> hosts = new ArrayList<>();
        for (String host : text.replace("\uFEFF", "").toLowerCase(Locale.ROOT).split("\\s+", -1)) {
            if (LocalNames.isLocal(host)) {
                hosts.add(host);
            } else if (!host.isEmpty()) {
                complain(file + ": \"" + host + "\" is left out. It is neither a private address nor a name under "
                        + LocalNames.DOMAINS);
            }
        }
        return hosts;
    }

    private void complain(String complaint) {
        if (complainedOf.add(complaint)) {
            LOG.warn(complaint);
        }
    }
}
