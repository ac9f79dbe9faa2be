package org.tailrace.messaging.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.SmsTrouble;

/**
 * One HTTP call to a gateway, bounded in time and size. No redirect is followed. It does without Java 17's HttpClient,
 * which keeps a connection for twenty minutes, and fails a call when the other end has dropped it.
 */
final class GatewayCalls {
    private static final int MILLIS_TO_CONNECT = 5_000;
    private static final int MILLIS_TO_ANSWER = 15_000;
    private static final int LONGEST_REPLY = 16_384;

    /** Understands a gateway's reply. */
    interface ReplyReader {
        Handover read(int status, String body);
    }

    private GatewayCalls() {}

    /** @param form posted if there is one */
    static Handover call(String url, Map<String, String> headers, @Nullable String form, ReplyReader reader) {
        HttpURLConnection call;
        try {
            call = (HttpURLConnection) URI.create(url).toURL().openConnection();
            call.setInstanceFollowRedirects(false);
            call.setConnectTimeout(MILLIS_TO_CONNECT);
            call.setReadTimeout(MILLIS_TO_ANSWER);
            call.setDoOutput(form != null);
            headers.forEach(call::setRequestProperty);
            call.connect();
        } catch (IOException | IllegalArgumentException neverConnected) {
            return Handover.failed(SmsTrouble.UNREACHABLE);
        }
        try {
            if (form != null) {
                call.getOutputStream().write(form.getBytes(UTF_8));
            }
            int status = call.getResponseCode();
            try (InputStream body = status < 400 ? call.getInputStream() : call.getErrorStream()) {
                return reader.read(status, body == null ? "" : new String(body.readNBytes(LONGEST_REPLY), UTF_8));
            }
        } catch (IOException silent) {
            call.disconnect();
            return Handover.failed(SmsTrouble.NO_ANSWER);
        }
    }

    /** The address as it is if it has a path, and otherwise with the usual one. */
    static String endpoint(String address, String usualPath) {
        String bare = address.replaceFirst("/+$", "");
        return URI.create(bare).getRawPath().isEmpty() ? bare + usualPath : bare;
    }

    /** Names and values in turn. A name without a value is left out. */
    static String encoded(@Nullable String... fields) {
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < fields.length; i += 2) {
            String value = fields[i + 1];
            if (value != null) {
                pairs.add(fields[i] + "=" + URLEncoder.encode(value, UTF_8));
            }
        }
        return String.join("&", pairs);
    }
}
