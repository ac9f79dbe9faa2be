package org.tailrace.messaging.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.tailrace.messaging.SmsTrouble;

/** One HTTP call to a gateway, bounded in time and size. No redirect is followed. */
final class GatewayCalls {
    private static final int SECONDS_TO_ANSWER = 15;
    private static final int LONGEST_REPLY = 16_384;
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    /** Understands a gateway's reply. */
    interface ReplyReader {
        Handover read(int status, String body);
    }

    private GatewayCalls() {}

    static Handover call(HttpRequest request, ReplyReader reader) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        Future<HttpResponse<Void>> reply = CLIENT.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(bytes ->
                        bytes.filter(more -> body.size() < LONGEST_REPLY).ifPresent(body::writeBytes)));
        try {
            int status = reply.get(SECONDS_TO_ANSWER, TimeUnit.SECONDS).statusCode();
            return reader.read(status, body.toString(UTF_8));
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause();
            boolean neverConnected = cause instanceof ConnectException
                    || cause instanceof HttpConnectTimeoutException
                    || cause instanceof SSLException;
            return Handover.failed(neverConnected ? SmsTrouble.UNREACHABLE : SmsTrouble.NO_ANSWER);
        } catch (TimeoutException silent) {
            reply.cancel(true);
            return Handover.failed(SmsTrouble.NO_ANSWER);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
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
