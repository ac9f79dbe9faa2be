package org.tailrace.mobilemoney.mpesa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.Secrets;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Row;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

/**
 * The secret addresses that M-Pesa calls. M-Pesa signs nothing, so the secret is all that keeps a stranger from paying
 * with words. It refuses an address with words such as "mpesa" or "sql" in it, so the scheme's code is in hex too.
 */
@ApplicationScoped
public class CallbackAddresses {
    static final String PATH = Api.ROOT + "/c2b";

    /** A paybill's or a till's number. */
    public record NewShortCode(
            @NotBlank
            @jakarta.validation.constraints.Pattern(regexp = "\\d{4,9}", message = "mobilemoney.mpesa.badShortCode")
            String shortCode) {}

    /** Shown this once. */
    public record CallbackPaths(long number, String shortCode, String confirmationPath, String validationPath) {
        @Override
        public String toString() {
            return shortCode;
        }
    }

    /** @param usedAt when it last brought a payment */
    public record CallbackAddress(
            long number,
            String shortCode,
            Instant madeAt,
            String madeBy,
            @Nullable Instant usedAt,
            boolean revoked) {}

    private final Sql sql;
    private final AuditTrail audit;
    private final Caller caller;

    CallbackAddresses(Sql sql, AuditTrail audit, Caller caller) {
        this.sql = sql;
        this.audit = audit;
        this.caller = caller;
    }

    /** Earlier addresses work until they are revoked, so that no payment is lost while Safaricom changes over. */
    @Writes
    public CallbackPaths make(@Valid NewShortCode wanted) {
        long number = sql.next("callback_address", "number");
        String secret = HexFormat.of().formatHex(caller.scheme().code().getBytes(UTF_8)) + "-"
                + Secrets.token().substring(0, 40);
        sql.execute(
                "insert into callback_address (number, short_code, secret_hash, made_at, made_by) values (?, ?, ?, ?, ?)",
                number,
                wanted.shortCode(),
                Secrets.sha256(secret),
                caller.now(),
                caller.name());
        audit.record("mobile-money", "mobilemoney.audit.addressMade", wanted.shortCode(), String.valueOf(number));
        return new CallbackPaths(
                number, wanted.shortCode(), PATH + "/" + secret + "/confirmation", PATH + "/" + secret + "/validation");
    }

    /** Newest first. */
    @Reads(ACCOUNTANT)
    public List<CallbackAddress> all() {
        return sql.list("select * from callback_address order by number desc", CallbackAddresses::address);
    }

    @Writes
    public void revoke(long number) {
        CallbackAddress address = sql.first(
                        "select * from callback_address where number = ?", CallbackAddresses::address, number)
                .orElseThrow(() -> Refusal.notFound("platform.http.notFound"));
        if (!address.revoked()) {
            sql.execute("update callback_address set revoked = true where number = ?", number);
            audit.record(
                    "mobile-money", "mobilemoney.audit.addressRevoked", address.shortCode(), String.valueOf(number));
        }
    }

    static Optional<String> schemeCodeIn(String secret) {
        return secret.matches("([0-9a-f]{2}){1,64}-[0-9a-f]{40}")
                ? Optional.of(new String(HexFormat.of().parseHex(secret, 0, secret.indexOf('-')), UTF_8))
                        .filter(code -> code.matches("[!-~]+"))
                : Optional.empty();
    }

    Optional<CallbackAddress> withSecret(String secret) {
        return sql.first(
                "select * from callback_address where secret_hash = ? and not revoked",
                CallbackAddresses::address,
                (Object) Secrets.sha256(secret));
    }

    void used(long number) {
        sql.execute("update callback_address set used_at = ? where number = ?", caller.now(), number);
    }

    private static CallbackAddress address(Row row) {
        return new CallbackAddress(
                row.number("number"),
                row.text("short_code"),
                row.instant("made_at"),
                row.text("made_by"),
                row.instantOrNull("used_at"),
                row.flag("revoked"));
    }
}
