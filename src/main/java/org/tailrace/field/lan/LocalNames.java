package org.tailrace.field.lan;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.x509.GeneralName;

/** The names and addresses that mean something only on a local network. The authority can vouch for no others. */
final class LocalNames {
    /** The private, link-local and loopback ranges. */
    static final List<String> RANGES =
            List.of("10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "127.0.0.0/8");
    /** Each with all the names below it. None can be registered on the internet. */
    static final List<String> DOMAINS = List.of("localhost", "local", "home.arpa", "internal");

    private static final Pattern NAME =
            Pattern.compile("[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?(\\.[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?)*");

    private LocalNames() {}

    /** No name is looked up. */
    static boolean isLocal(String host) {
        if (NetUtil.createInetAddressFromIpAddressString(host) instanceof Inet4Address address) {
            return address.isSiteLocalAddress() || address.isLinkLocalAddress() || address.isLoopbackAddress();
        }
        return NAME.matcher(host).matches() && DOMAINS.stream().anyMatch(domain -> ("." + host).endsWith("." + domain));
    }

    static boolean isLoopback(String host) {
        InetAddress address = NetUtil.createInetAddressFromIpAddressString(host);
        return address == null ? host.equalsIgnoreCase("localhost") : address.isLoopbackAddress();
    }

    static GeneralName inCertificate(String host) {
        return new GeneralName(NetUtil.isValidIpV4Address(host) ? GeneralName.iPAddress : GeneralName.dNSName, host);
    }

    /** This computer's addresses on local networks, with those that a home router hands out first. */
    static List<String> ofThisComputer() {
        List<String> found = new ArrayList<>();
        try {
            for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
                if (card.isUp() && !card.isLoopback()) {
                    card.inetAddresses()
                            .map(InetAddress::getHostAddress)
                            .filter(LocalNames::isLocal)
                            .forEach(found::add);
                }
            }
        } catch (SocketException noNetwork) {
            return List.of();
        }
        found.sort(Comparator.comparing((String address) -> !address.startsWith("192.168."))
                .thenComparing(address -> address.startsWith("169.254."))
                .thenComparing(Comparator.naturalOrder()));
        return found;
    }
}
