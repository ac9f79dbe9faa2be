package org.tailrace.maintenance.equipment;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.tailrace.plant.GeneratingUnit;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** The waterway and the machines, as the plant's description has them. The first unit takes the tags that the starter plans use. */
@Singleton
class PlantItems implements EquipmentSource {
    private static final Pattern TAGS = Pattern.compile("canal|forebay|penstock|diesel|(turbine|generator)(-.*)?");

    private final Plants plants;
    private final Messages messages;

    PlantItems(Plants plants, Messages messages) {
        this.plants = plants;
        this.messages = messages;
    }

    @Override
    public boolean mayHold(String tag) {
        return TAGS.matcher(tag).matches();
    }

    @Override
    public List<SharedItem> items() {
        return plants.find().map(this::items).orElse(List.of());
    }

    private List<SharedItem> items(PlantData plant) {
        List<SharedItem> items = new ArrayList<>();
        PlantData.Canal canal = plant.canal();
        if (canal != null) {
            items.add(item(
                    "canal",
                    Text.of("equipment.canal"),
                    EquipmentKind.CIVIL,
                    List.of(Text.of("equipment.canal.size", figure(canal.lengthM()), figure(canal.widthM())))));
        }
        PlantData.HeadTank tank = plant.headTank();
        if (tank != null) {
            items.add(item(
                    "forebay",
                    Text.of("equipment.forebay"),
                    EquipmentKind.CIVIL,
                    List.of(Text.of("equipment.forebay.size", figure(tank.volumeM3())))));
        }
        items.add(item(
                "penstock",
                Text.of("equipment.penstock"),
                EquipmentKind.CIVIL,
                plant.penstock().stream()
                        .map(pipe -> Text.of(
                                "equipment.pipe", pipe.material(), figure(pipe.lengthM()), figure(pipe.diameterM())))
                        .toList()));
        int count = plant.units().size();
        for (int i = 0; i < count; i++) {
            GeneratingUnit unit = plant.units().get(i);
            String suffix = i == 0 ? "" : "-" + unit.name();
            items.add(item(
                    "turbine" + suffix,
                    Text.of("equipment.turbine", count, unit.name()),
                    EquipmentKind.MACHINE,
                    List.of(Text.of("equipment.turbine.size", unit.turbine(), figure(unit.designFlowM3s())))));
            items.add(item(
                    "generator" + suffix,
                    Text.of("equipment.generator", count, unit.name()),
                    EquipmentKind.MACHINE,
                    List.of(rated(unit.ratedKw()))));
        }
        PlantData.Diesel diesel = plant.diesel();
        if (diesel != null) {
            items.add(item(
                    "diesel", Text.of("equipment.diesel"), EquipmentKind.MACHINE, List.of(rated(diesel.ratedKw()))));
        }
        return items;
    }

    private SharedItem item(String tag, Text name, EquipmentKind kind, List<Text> facts) {
        return new SharedItem(tag, messages.get(name), kind, facts, "plant");
    }

    private static Text rated(double kw) {
        return Text.of("equipment.rated", figure(kw));
    }

    private static BigDecimal figure(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros();
    }
}
