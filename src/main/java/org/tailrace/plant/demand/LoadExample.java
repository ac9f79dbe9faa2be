package org.tailrace.plant.demand;

import java.util.ArrayList;
import java.util.List;
import org.tailrace.platform.text.Messages;

/** Appliance lists to start from. The households are those of JICA's small hydro manual, table 8-3. */
public enum LoadExample {
    LOW_INCOME,
    MIDDLE_INCOME,
    HIGH_INCOME,
    RICE_MILL;

    public PlannedLoad of(int count, Messages messages) {
        String name = messages.show(this);
        if (this == RICE_MILL) {
            return new PlannedLoad(
                    null,
                    name,
                    count,
                    0.8,
                    List.of(appliance(messages.get("demand.appliance.motor"), 7_500, 1, 4, 8, 16)));
        }
        List<PlannedLoad.Appliance> appliances = new ArrayList<>(List.of(
                appliance(messages.get("demand.appliance.lamp"), 12, 2, 4, 18, 22),
                appliance(messages.get("demand.appliance.television"), this == LOW_INCOME ? 10 : 150, 1, 4, 18, 22),
                appliance(messages.get("demand.appliance.player"), 15, 1, 1, 10, 17)));
        if (this != LOW_INCOME) {
            appliances.add(appliance(messages.get("demand.appliance.fan"), 30, 1, 3, 10, 17));
            // A wash takes 60 Wh, and a refrigerator 1,320 Wh a day: their motors run for only part of the time.
            appliances.add(appliance(messages.get("demand.appliance.washer"), 400, 1, 0.15, 8, 10));
        }
        if (this == HIGH_INCOME) {
            appliances.add(appliance(messages.get("demand.appliance.refrigerator"), 250, 1, 5.28, 0, 24));
        }
        return new PlannedLoad(null, name, count, null, appliances);
    }

    private static PlannedLoad.Appliance appliance(
            String name, double watts, int count, double hours, int from, int to) {
        return new PlannedLoad.Appliance(name, watts, count, hours, from, to);
    }
}
