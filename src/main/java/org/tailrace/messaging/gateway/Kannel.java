package org.tailrace.messaging.gateway;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.tailrace.messaging.Sms;
import org.tailrace.messaging.SmsLength;
import org.tailrace.messaging.SmsTrouble;

/** Kannel's {@code sendsms}. Its address holds the password, so it is never logged. */
final class Kannel implements Carrier {
    private final Gateway gateway;
    private final String password;

    Kannel(Gateway gateway, String password) {
        this.gateway = gateway;
        this.password = password;
    }

    @Override
    public Handover send(Sms sms) {
        String query = GatewayCalls.encoded(
                "username",
                gateway.username(),
                "password",
                password,
                "from",
                gateway.sender(),
                "to",
                sms.phone(),
                "text",
                sms.text(),
                "charset",
                "UTF-8",
                "coding",
                SmsLength.of(sms.text()).unicode() ? "2" : "0",
                // A modem takes hours over a month's bills, which Kannel accepts in seconds.
                "priority",
                sms.urgent() ? "3" : null);
        String endpoint = GatewayCalls.endpoint(requireNonNull(gateway.address()), "/cgi-bin/sendsms");
        return GatewayCalls.call(endpoint + "?" + query, Map.of("Accept", "text/plain"), null, Kannel::read);
    }

    /** "Queued for later delivery" is a 202 too: Kannel has the text, and sending it again would double it. */
    private static Handover read(int status, String body) {
        if (status == 202) {
            return Handover.TAKEN;
        } else if (status == 401 || (status == 403 && body.contains("Authorization"))) {
            return Handover.failed(SmsTrouble.WRONG_PASSWORD);
        } else if (status == 400 && body.contains("Sender")) {
            return Handover.failed(SmsTrouble.SENDER_REFUSED);
        } else if (status == 400 || status == 403) {
            return Handover.failed(SmsTrouble.REFUSED);
        }
        return Handover.failed(status >= 500 ? SmsTrouble.BUSY : SmsTrouble.STRANGE_REPLY);
    }
}
