package org.tailrace.network;

import java.util.Arrays;
import java.util.Locale;
import org.tailrace.platform.text.Refusal;

/** What a network is made of. */
public enum PartKind {
    POLE(Pole.class),
    SPAN(LineSpan.class),
    TRANSFORMER(Transformer.class),
    SWITCH(LineSwitch.class),
    DROP(ServiceDrop.class),
    CONDUCTOR(Conductor.class);

    private final Class<? extends Part> type;

    PartKind(Class<? extends Part> type) {
        this.type = type;
    }

    public Class<? extends Part> type() {
        return type;
    }

    /** As an address spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static PartKind named(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equals(word))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("network.unknownKind", word));
    }
}
