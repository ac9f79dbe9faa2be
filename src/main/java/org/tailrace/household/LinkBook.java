package org.tailrace.household;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.tailrace.customers.PaperLinks;
import org.tailrace.platform.Secrets;

/**
 * A scheme's links, now and at every earlier edition. A link's secret is 128 bits of an HMAC over the customer and
 * the edition at which their link was last revoked.
 *
 * @param addresses by the edition from which each held; empty while the page was off
 * @param revoked editions by customer, and under {@link #EVERYONE}
 */
record LinkBook(
        String scheme, String key, NavigableMap<Integer, String> addresses, Map<Long, NavigableSet<Integer>> revoked)
        implements PaperLinks.Links {
    static final long EVERYONE = 0;
    static final int NOW = Integer.MAX_VALUE;

    private static final String HMAC = "HmacSHA256";
    private static final int SECRET_BYTES = 16;
    private static final Pattern TOKEN = Pattern.compile("([1-9]\\d{0,11})-[0-9a-f]{32}");

    @Override
    public Optional<String> of(long customerId, int edition) {
        return address(edition).map(address -> address + path(customerId, edition));
    }

    Optional<String> address(int edition) {
        return Optional.ofNullable(addresses.floorEntry(edition))
                .map(Map.Entry::getValue)
                .filter(address -> !address.isEmpty());
    }

    String path(long customerId, int edition) {
        return "/h/" + scheme + "/" + token(customerId, edition);
    }

    /** The customer whose link this is, if it is good now. */
    Optional<Long> holder(String token) {
        Matcher parts = TOKEN.matcher(token);
        if (address(NOW).isEmpty() || !parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(Long.parseLong(parts.group(1))).filter(id -> Secrets.same(token(id, NOW), token));
    }

    private String token(long customerId, int edition) {
        int since = Math.max(lastRevoked(customerId, edition), lastRevoked(EVERYONE, edition));
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(HexFormat.of().parseHex(key), HMAC));
            return customerId + "-"
                    + HexFormat.of()
                            .formatHex(mac.doFinal((customerId + ":" + since).getBytes(UTF_8)), 0, SECRET_BYTES);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private int lastRevoked(long whose, int edition) {
        return Objects.requireNonNullElse(
                revoked.getOrDefault(whose, Collections.emptyNavigableSet()).floor(edition), 0);
    }

    /** The key stays out of any log. */
    @Override
    public String toString() {
        return "Links of " + scheme;
    }
}
