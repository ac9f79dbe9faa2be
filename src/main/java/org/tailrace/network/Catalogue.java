package org.tailrace.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailrace.platform.text.Refusal;

/** The common conductors, and a scheme's own. Sizes are in mm², resistances at 20 °C and reactances at 50 Hz. */
public final class Catalogue {
    public static final String USUAL_DROP = "Copper cable 3";

    private static final String PANDAPOWER = "pandapower standard types (after Heuck, Elektrische Energieversorgung), ";
    private static final String ROSEAU = "Roseau Load Flow line catalogue, ";
    private static final List<Conductor> COMMON = List.of(
            new Conductor("ABC 12", 2.69, 0.143, 64.0, ROSEAU + "T_AL_12"),
            new Conductor("ABC 25", 1.2, 0.127, 97.0, ROSEAU + "T_AL_25"),
            new Conductor("ABC 34", 0.901, 0.121, 118.0, ROSEAU + "T_AL_34"),
            new Conductor("ABC 50", 0.641, 0.114, 146.0, ROSEAU + "T_AL_50"),
            new Conductor("ABC 70", 0.443, 0.108, 187.0, ROSEAU + "T_AL_70"),
            new Conductor("ABC 95", 0.32, 0.103, 227.0, ROSEAU + "T_AL_95"),
            new Conductor("ACSR 15/3", 1.8769, 0.35, 105.0, PANDAPOWER + "15-AL1/3-ST1A 0.4"),
            new Conductor("ACSR 24/4", 1.2012, 0.335, 140.0, PANDAPOWER + "24-AL1/4-ST1A 0.4"),
            new Conductor("ACSR 34/6", 0.8342, 0.36, 170.0, PANDAPOWER + "34-AL1/6-ST1A 10.0"),
            new Conductor("ACSR 48/8", 0.5939, 0.3, 210.0, PANDAPOWER + "48-AL1/8-ST1A 0.4"),
            new Conductor("ACSR 94/15", 0.306, 0.29, 350.0, PANDAPOWER + "94-AL1/15-ST1A 0.4"),
            new Conductor("Bare aluminium 25", 1.2, 0.385, 122.0, ROSEAU + "O_AL_25"),
            new Conductor("Bare aluminium 50", 0.641, 0.363, 185.0, ROSEAU + "O_AL_50"),
            new Conductor("Bare aluminium 70", 0.443, 0.352, 226.0, ROSEAU + "O_AL_70"),
            new Conductor("Bare aluminium 95", 0.32, 0.343, 266.0, ROSEAU + "O_AL_95"),
            new Conductor("Bare copper 14", 1.377, 0.403, 105.0, ROSEAU + "O_CU_14"),
            new Conductor("Bare copper 25", 0.727, 0.385, 157.0, ROSEAU + "O_CU_25"),
            new Conductor("Bare copper 50", 0.387, 0.363, 233.0, ROSEAU + "O_CU_50"),
            new Conductor(USUAL_DROP, 6.477, 0.178, 35.0, ROSEAU + "T_CU_3"),
            new Conductor("Copper cable 7", 2.768, 0.156, 59.0, ROSEAU + "T_CU_7"),
            new Conductor("Copper cable 14", 1.377, 0.14, 92.0, ROSEAU + "T_CU_14"));

    private final Map<String, Conductor> byName = new LinkedHashMap<>();

    /** One of the scheme's own takes the place of a common one with its name. */
    public Catalogue(List<Conductor> own) {
        COMMON.forEach(conductor -> byName.put(key(conductor.name()), conductor));
        own.forEach(conductor -> byName.put(key(conductor.name()), conductor));
    }

    public List<Conductor> all() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return byName.values().stream().map(Conductor::name).toList();
    }

    /** @param place what is made of it, for the refusal */
    public Conductor get(String name, String place) {
        Conductor found = byName.get(key(name));
        if (found == null) {
            throw Refusal.invalid("network.unknownConductor", name, place);
        }
        return found;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
