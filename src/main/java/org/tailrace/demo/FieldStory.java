package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.tailrace.field.app.Pack;
import org.tailrace.field.app.Packs;
import org.tailrace.field.phones.CallingPhone;
import org.tailrace.field.phones.NewPhone;
import org.tailrace.field.phones.PhoneKeys;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.Sync;
import org.tailrace.field.records.SyncBatch;
import org.tailrace.platform.requests.Reason;

/** The collector loses one phone and gets another. Yesterday it brought cash, a locked gate, a fault and a disputed reading. */
final class FieldStory implements Story {
    private final Phones phones = DemoDay.service(Phones.class);
    private String key = "";

    @Override
    public void on(DemoDay day) {
        if (day.is(18, 3)) {
            day.by(COLLECTOR, () -> phones.setUp(new NewPhone("Old Nokia", null)));
        }
        if (day.is(21, 9)) {
            day.by(CLERK, () -> phones.revoke(1, new Reason(null, "Fell into the canal")));
            key = day.as(COLLECTOR, () -> phones.setUp(new NewPhone("Blue Samsung", null)))
                    .key();
        }
        if (day.isDaysAgo(1)) {
            day.by(COLLECTOR, this::comeBack);
        }
    }

    private void comeBack() {
        CallingPhone phone = DemoDay.service(PhoneKeys.class).admit(key);
        List<Pack.PackedHousehold> route =
                requireNonNull(DemoDay.service(Packs.class).of(phone).households());
        List<JsonNode> records = new ArrayList<>();
        route.stream()
                .filter(home ->
                        home.balance().compareTo(BigDecimal.ONE) >= 0 && !home.prepaid() && !home.disconnected())
                .limit(3)
                .forEach(home -> {
                    ObjectNode cash = record("cash", home).put("receipt", records.size() + 1);
                    cash.withObject("/body").put("amount", "1.00");
                    records.add(cash);
                });
        int lastReceipt = records.size();
        List<Pack.PackedHousehold> metered = route.stream()
                .filter(home -> home.meter() != null && home.meter().dials().size() == 1)
                .toList();
        ObjectNode unread = record("unread", metered.get(0));
        unread.withObject("/body")
                .put("meter", requireNonNull(metered.get(0).meter()).serial())
                .put("why", "no_way_in");
        ObjectNode fault = record("fault", metered.get(1));
        fault.withObject("/body").put("description", "A branch rests on the service wire");
        records.addAll(List.of(unread, fault));
        metered.stream().skip(1).flatMap(FieldStory::secondReading).limit(1).forEach(records::add);
        DemoDay.service(Sync.class).receive(phone, new SyncBatch(null, lastReceipt, null, records));
    }

    /** For a meter that the office has read already, which it has not in a month's first days. */
    private static Stream<JsonNode> secondReading(Pack.PackedHousehold home) {
        Pack.PackedMeter meter = requireNonNull(home.meter());
        return Stream.ofNullable(meter.dials().get(0).reading()).map(first -> {
            ObjectNode reading = record("reading", home);
            reading.withObject("/body")
                    .put("meter", meter.serial())
                    .putObject("shown")
                    .put("total", first.add(BigDecimal.valueOf(2)).toPlainString());
            return reading;
        });
    }

    private static ObjectNode record(String kind, Pack.PackedHousehold home) {
        ObjectNode record = JsonNodeFactory.instance
                .objectNode()
                .put("id", UUID.randomUUID().toString())
                .put("kind", kind);
        record.putObject("body").put("account", home.account());
        return record;
    }
}
