package org.tailrace.field.lan;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pdf.QrCode;
import org.tailrace.platform.web.Downloads;
import org.tailrace.platform.web.OpenToAnyone;

/** Walks a phone from the Wi-Fi to the field app. It needs no login, and no HTTPS, which the phone cannot trust yet. */
@Page
@Path(Lan.SET_UP_PATH)
@OpenToAnyone
class PhoneSetUpPage {
    /** @param others further addresses of this computer, for when it is on several networks */
    @CheckedTemplate(basePath = "field")
    record Steps(String address, QrCode qr, String secure, String fingerprint, List<Choice> others)
            implements TemplateInstance {}

    /** @param qr absent unless the page came over HTTPS by some other means */
    @CheckedTemplate(basePath = "field")
    record NoLan(boolean lanIsOn, String address, @Nullable QrCode qr) implements TemplateInstance {}

    private final Lan lan;
    private final Pages pages;

    PhoneSetUpPage(Lan lan, Pages pages) {
        this.lan = lan;
        this.pages = pages;
    }

    @GET
    public TemplateInstance show(RoutingContext context) {
        HostAndPort asked = context.request().authority();
        String here = asked == null ? "" : asked.host();
        List<String> hosts = lan.hosts();
        if (hosts.isEmpty()) {
            // Behind a proxy that adds TLS, the site's own address is all that a phone needs.
            String address = "https://" + asked + "/field/";
            boolean isProxied = !lan.isOn() && "https".equals(context.request().getHeader("X-Forwarded-Proto"));
            return new NoLan(lan.isOn(), address, isProxied ? QrCode.of(address) : null);
        }
        String host = Stream.of(pages.query("address"), here)
                .filter(hosts::contains)
                .findFirst()
                .orElse(hosts.get(0));
        return new Steps(
                lan.setUpAddress(host),
                QrCode.of(lan.setUpAddress(host)),
                lan.secureOrigin(host),
                lan.authority().fingerprint(),
                hosts.stream()
                        .filter(other -> !other.equals(host))
                        .map(other -> new Choice(pages.with("address", other), other))
                        .toList());
    }

    @GET
    @Path("tailrace.crt")
    public Response certificate() {
        return Downloads.attachment(
                "tailrace.crt", "application/x-x509-ca-cert", lan.authority().encoded());
    }
}
