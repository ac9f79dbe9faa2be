package org.tailrace.field;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.arc.Arc;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tailrace.field.app.Pack;
import org.tailrace.field.app.Packs;
import org.tailrace.field.phones.IssuedPhone;
import org.tailrace.field.phones.NewPhone;
import org.tailrace.field.phones.PhoneKeys;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.Sync;
import org.tailrace.field.records.SyncBatch;
import org.tailrace.field.records.SyncReply;
import org.tailrace.platform.access.Role;
import org.tailrace.testing.Village;

/** A phone as the server meets it: a key, a series of receipts, and records made on any day. */
final class Handset {
    private static final ObjectMapper JSON = new ObjectMapper();

    final String key;
    final long number;
    private final Village village;
    private int lastReceipt;

    /** Set up on 2 January 2025, by the person with this role. */
    Handset(Village village, Role role) {
        this.village = village;
        village.user(role);
        IssuedPhone issued =
                village.on("2025-01-02").as(role).call(() -> bean(Phones.class).setUp(new NewPhone("Blue", null)));
        this.key = issued.key();
        this.number = issued.phone().number();
    }

    ObjectNode reading(String day, String account, String value) {
        return record(
                day, "reading", Map.of("account", account, "meter", "M" + account, "shown", Map.of("total", value)));
    }

    ObjectNode cash(String day, String account, String amount) {
        return record(day, "cash", Map.of("account", account, "amount", amount)).put("receipt", ++lastReceipt);
    }

    /** Made at noon, by a clock that is right. */
    ObjectNode record(String day, String kind, Map<String, ?> body) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", UUID.randomUUID().toString())
                .put("kind", kind)
                .put("phone", number)
                .put("phoneTime", noon(day))
                .set("body", JSON.valueToTree(body));
    }

    List<SyncReply.Acknowledgement> send(String day, JsonNode... records) {
        return sendAt(day, noon(day), records).records();
    }

    SyncReply sendAt(String day, long phoneTime, JsonNode... records) {
        SyncBatch batch = new SyncBatch(phoneTime, lastReceipt, null, List.of(records));
        return village.on(day)
                .call(() -> bean(Sync.class).receive(bean(PhoneKeys.class).admit(key), batch));
    }

    Pack load(String day) {
        return village.on(day)
                .call(() -> bean(Packs.class).of(bean(PhoneKeys.class).admit(key)));
    }

    long noon(String day) {
        return LocalDate.parse(day)
                .atTime(12, 0)
                .atZone(village.scheme().timeZone())
                .toInstant()
                .toEpochMilli();
    }

    private static <T> T bean(Class<T> type) {
        return Arc.container().select(type).get();
    }
}
