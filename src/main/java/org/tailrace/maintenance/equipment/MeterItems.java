package org.tailrace.maintenance.equipment;

import jakarta.inject.Singleton;
import java.util.List;
import org.tailrace.metering.Meters;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** The meters that are fitted now. */
@Singleton
class MeterItems implements EquipmentSource {
    private static final String PREFIX = "meter-";

    private final Meters meters;
    private final Messages messages;

    MeterItems(Meters meters, Messages messages) {
        this.meters = meters;
        this.messages = messages;
    }

    @Override
    public boolean mayHold(String tag) {
        return tag.startsWith(PREFIX);
    }

    @Override
    public List<SharedItem> items() {
        return meters.inPlace().stream()
                .map(fitting -> new SharedItem(
                        PREFIX + fitting.serial(),
                        messages.get("equipment.meter", fitting.serial()),
                        EquipmentKind.METER,
                        List.of(Text.of("equipment.fitted", fitting.fittedOn())),
                        "meters/" + Pages.encode(fitting.serial())))
                .toList();
    }
}
