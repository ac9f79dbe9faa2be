package org.tailrace.household;

import jakarta.validation.constraints.Size;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/** @param address where households' phones reach this server, such as {@code https://power.example.org}; absent while the page is off */
public record PageAddress(@Size(max = 80) @Nullable String address) {
    /** Just the scheme, host and port, which is all that a link's path can follow. */
    @Nullable
    String origin() {
        if (address == null || address.isBlank()) {
            return null;
        }
        String origin = address.strip().replaceFirst("/$", "").toLowerCase(Locale.ROOT);
        if (!isOrigin(origin)) {
            throw Refusal.invalid("household.address.shape").at("address");
        }
        return origin;
    }

    private static boolean isOrigin(String text) {
        try {
            URI parsed = new URI(text);
            return text.matches("https?://[^/?#@]+") && parsed.getHost() != null && parsed.getPort() <= 65_535;
        } catch (URISyntaxException e) {
            return false;
        }
    }
}
