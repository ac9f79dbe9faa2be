package org.tailrace.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.tailrace.messaging.gateway.GatewayKind;
import org.tailrace.messaging.gateway.NewGateway;

/** Answers as Africa's Talking is documented to, on a free loopback port. */
public final class StandInGateway implements AutoCloseable {
    public static final String KEY = "atsk_not-a-real-key";

    /** Each call's form fields, with its {@code path} and {@code apiKey}. */
    final List<Map<String, String>> calls = new CopyOnWriteArrayList<>();

    /** A call waits here for its answer. */
    final Semaphore gate = new Semaphore(1);

    private final HttpServer server;
    private volatile int status = 201;
    private volatile String body = "";

    public StandInGateway() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        answerWithCode(101);
        server.createContext("/", this::answer);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    NewGateway settings() {
        return new NewGateway(GatewayKind.AFRICAS_TALKING, null, address(), "village", KEY, "HYDRO");
    }

    void answerWithCode(int code) {
        answerWith(201, """
                {"SMSMessageData":{"Message":"Sent to 1/1","Recipients":[{"statusCode":%d,"number":"+8562055550001",
                "status":"Success","cost":"KES 0.8000","messageId":"ATXid_0001"}]}}""".formatted(code));
    }

    void answerWith(int newStatus, String newBody) {
        status = newStatus;
        body = newBody;
    }

    public List<String> texts() {
        return calls.stream().map(call -> call.get("message")).toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        Map<String, String> call = new HashMap<>();
        for (String pair : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&", -1)) {
            call.put(
                    pair.substring(0, pair.indexOf('=')),
                    URLDecoder.decode(pair.substring(pair.indexOf('=') + 1), UTF_8));
        }
        call.put("path", exchange.getRequestMethod() + " " + exchange.getRequestURI());
        call.put("apiKey", exchange.getRequestHeaders().getFirst("apiKey"));
        calls.add(call);
        gate.acquireUninterruptibly();
        gate.release();
        byte[] reply = body.getBytes(UTF_8);
        exchange.sendResponseHeaders(status, reply.length);
        exchange.getResponseBody().write(reply);
        exchange.close();
    }
}
