package org.tailrace.messaging.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.PhoneNumbers;
import org.tailrace.messaging.SmsTrouble;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.prepayment.keys.Vault;

/** Keeps a scheme's gateway, with its password under the master key. Call it from inside a service. */
@Singleton
public class GatewayStore {
    /** Another node learns of a new gateway within this time. */
    private static final Duration TRUST = Duration.ofSeconds(10);

    /** By scheme, when it was last seen to have no gateway, so that its bills and payments cost no query. */
    private final Map<Integer, Long> seenWithout = new ConcurrentHashMap<>();

    private final Sql sql;
    private final Vault vault;
    private final Caller caller;

    GatewayStore(Sql sql, Vault vault, Caller caller) {
        this.sql = sql;
        this.vault = vault;
        this.caller = caller;
    }

    public Optional<Gateway> find() {
        return sql.first(
                "select * from sms_gateway",
                row -> new Gateway(
                        row.choice("kind", GatewayKind.class),
                        row.text("country"),
                        row.textOrNull("address"),
                        row.textOrNull("username"),
                        row.textOrNull("sender")));
    }

    /** For work under the scheme's write lock, which keeps it from racing with {@link #put}. */
    public Optional<Gateway> findQuickly() {
        Long seen = seenWithout.get(caller.scheme().id());
        if (seen != null && System.nanoTime() - seen < TRUST.toNanos()) {
            return Optional.empty();
        }
        Optional<Gateway> gateway = find();
        if (gateway.isEmpty()) {
            seenWithout.put(caller.scheme().id(), System.nanoTime());
        }
        return gateway;
    }

    public Optional<Carrier> carrier() {
        return find().filter(gateway -> gateway.kind() != GatewayKind.PRACTICE)
                .map(gateway -> password()
                        .<Carrier>map(password -> gateway.kind() == GatewayKind.KANNEL
                                ? new Kannel(gateway, password)
                                : new AfricasTalking(gateway, password))
                        .orElse(sms -> Handover.failed(SmsTrouble.PASSWORD_LOST)));
    }

    public Gateway put(NewGateway wanted) {
        Gateway gateway = checked(wanted);
        String password = gateway.kind() == GatewayKind.PRACTICE ? null : passwordFor(gateway, wanted.password());
        remove();
        sql.execute(
                """
                insert into sms_gateway (kind, country, address, username, sender, secret_id)
                values (?, ?, ?::text, ?::text, ?::text, ?::bigint)""",
                gateway.kind(),
                gateway.country(),
                gateway.address(),
                gateway.username(),
                gateway.sender(),
                password == null ? null : vault.keep(password.getBytes(UTF_8)).id());
        seenWithout.remove(caller.scheme().id());
        return gateway;
    }

    public void remove() {
        secretId().ifPresent(vault::discard);
        sql.execute("delete from sms_gateway");
    }

    private Gateway checked(NewGateway wanted) {
        String country = Optional.ofNullable(wanted.country())
                .map(code -> code.toUpperCase(Locale.ROOT))
                .or(() -> PhoneNumbers.countryOf(caller.timeZone()))
                .filter(PhoneNumbers::isCountry)
                .orElseThrow(
                        () -> Refusal.invalid("messaging.gateway.badCountry").at("country"));
        if (wanted.kind() == GatewayKind.PRACTICE) {
            return new Gateway(wanted.kind(), country, null, null, null);
        }
        String sender = requireNonNullElse(wanted.sender(), "").strip();
        return new Gateway(
                wanted.kind(),
                country,
                address(wanted.kind(), required("address", wanted.address())),
                required("username", wanted.username()),
                sender.isEmpty() ? null : sender);
    }

    /** A stored password is never sent to a new address, where whoever changed it could read it. */
    private String passwordFor(Gateway gateway, @Nullable String given) {
        if (given == null || given.isEmpty()) {
            return find().filter(
                            old -> old.kind() == gateway.kind() && Objects.equals(old.address(), gateway.address()))
                    .flatMap(old -> password())
                    .orElseThrow(() ->
                            Refusal.invalid("messaging.gateway.passwordNeeded").at("password"));
        }
        if (gateway.kind() == GatewayKind.AFRICAS_TALKING && !given.strip().matches("[!-~]+")) {
            throw Refusal.invalid("messaging.gateway.badKey").at("password");
        }
        return gateway.kind() == GatewayKind.AFRICAS_TALKING ? given.strip() : given;
    }

    private Optional<String> password() {
        try {
            return secretId().flatMap(id -> vault.tryOpen(vault.get(id))).map(bytes -> new String(bytes, UTF_8));
        } catch (Refusal keyFileUnreadable) {
            return Optional.empty();
        }
    }

    private Optional<Long> secretId() {
        return sql.first(
                "select secret_id from sms_gateway where secret_id is not null", row -> row.number("secret_id"));
    }

    private static String required(String field, @Nullable String value) {
        if (value == null || value.isBlank()) {
            throw Refusal.invalid("platform.input.required").at(field);
        }
        return value.strip();
    }

    /** It is shown again, so it may hold no password: nothing before the host, and no query. */
    private static String address(GatewayKind kind, String written) {
        URI address;
        try {
            address = new URI(written);
        } catch (URISyntaxException e) {
            throw Refusal.invalid("messaging.gateway.badAddress").at("address");
        }
        if (!written.matches("https?://[^?#@]+") || address.getHost() == null || address.getPort() > 65_535) {
            throw Refusal.invalid("messaging.gateway.badAddress").at("address");
        }
        if (kind == GatewayKind.AFRICAS_TALKING
                && written.startsWith("http:")
                && !List.of("localhost", "127.0.0.1", "[::1]").contains(address.getHost())) {
            throw Refusal.invalid("messaging.gateway.httpsNeeded").at("address");
        }
        return written;
    }
}
