package org.tailrace.users;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import java.net.InetAddress;
import java.util.List;
import org.tailrace.platform.text.Refusal;

/** Tells whether a request comes from a browser on the computer that Tailrace runs on. */
public final class ThisComputer {
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via");

    private ThisComputer() {}

    public static void require(RoutingContext request) {
        if (!sent(request.request())) {
            throw Refusal.forbidden(
                    "users.setup.elsewhere",
                    String.valueOf(request.request().localAddress().port()));
        }
    }

    static boolean sent(HttpServerRequest request) {
        HostAndPort host = request.authority();
        return host != null
                && PROXY_HEADERS.stream().noneMatch(request.headers()::contains)
                && isBothEnds(
                        request.remoteAddress().hostAddress(),
                        request.localAddress().hostAddress(),
                        host.host());
    }

    /** The host is checked because another site can point its own name at this computer. No name is looked up. */
    static boolean isBothEnds(String peer, String served, String host) {
        return isOurs(peer, served) && (host.equalsIgnoreCase("localhost") || isOurs(host, served));
    }

    private static boolean isOurs(String literal, String served) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(literal);
        return address != null
                && (address.isLoopbackAddress()
                        || address.equals(NetUtil.createInetAddressFromIpAddressString(served)));
    }
}
