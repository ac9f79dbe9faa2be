package org.tailrace.messaging.gateway;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import org.tailrace.messaging.Sms;
import org.tailrace.messaging.SmsTrouble;

/** Africa's Talking's bulk SMS, one recipient to a call. */
final class AfricasTalking implements Carrier {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Gateway gateway;
    private final String apiKey;

    AfricasTalking(Gateway gateway, String apiKey) {
        this.gateway = gateway;
        this.apiKey = apiKey;
    }

    @Override
    public Handover send(Sms sms) {
        String form = GatewayCalls.encoded(
                "username", gateway.username(),
                "to", sms.phone(),
                "message", sms.text(),
                "bulkSMSMode", "1",
                "from", gateway.sender());
        return GatewayCalls.call(
                GatewayCalls.endpoint(requireNonNull(gateway.address()), "/version1/messaging"),
                Map.of(
                        "apiKey",
                        apiKey,
                        "Accept",
                        "application/json",
                        "Content-Type",
                        "application/x-www-form-urlencoded"),
                form,
                AfricasTalking::read);
    }

    private static Handover read(int status, String body) {
        if (status == 401 || status == 403) {
            return Handover.failed(SmsTrouble.WRONG_PASSWORD);
        } else if (status / 100 != 2) {
            return Handover.failed(status >= 500 || status == 429 ? SmsTrouble.BUSY : SmsTrouble.STRANGE_REPLY);
        }
        JsonNode data;
        try {
            data = JSON.readTree(body).path("SMSMessageData");
        } catch (JsonProcessingException notJson) {
            return Handover.failed(SmsTrouble.STRANGE_REPLY);
        }
        JsonNode recipient = data.path("Recipients").path(0);
        return switch (recipient.path("statusCode").asInt()) {
            case 100, 101, 102 ->
                new Handover(null, recipient.path("messageId").asText().replaceAll("[^\\w-]", ""));
            case 401, 406, 409 -> Handover.failed(SmsTrouble.BLOCKED);
            case 402 -> Handover.failed(SmsTrouble.SENDER_REFUSED);
            case 403, 404, 407 -> Handover.failed(SmsTrouble.NUMBER_REFUSED);
            case 405 -> Handover.failed(SmsTrouble.NO_CREDIT);
            case 500, 501 -> Handover.failed(SmsTrouble.BUSY);
            case 502 -> Handover.failed(SmsTrouble.REFUSED);
            default ->
                Handover.failed(
                        data.path("Message").asText().contains("InvalidSenderId")
                                ? SmsTrouble.SENDER_REFUSED
                                : SmsTrouble.STRANGE_REPLY);
        };
    }
}
