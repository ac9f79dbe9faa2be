package org.tailrace.maintenance.equipment;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tailrace.network.NetworkPart;
import org.tailrace.network.Networks;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

/** Poles, spans, transformers and switches, as the network has them. */
@Singleton
class NetworkItems implements EquipmentSource {
    private final Networks networks;
    private final Messages messages;

    NetworkItems(Networks networks, Messages messages) {
        this.networks = networks;
        this.messages = messages;
    }

    @Override
    public boolean mayHold(String tag) {
        return Stream.of(org.tailrace.network.PartKind.values()).anyMatch(kind -> tag.startsWith(word(kind) + "-"));
    }

    @Override
    public List<SharedItem> items() {
        return networks.parts().stream().map(this::item).toList();
    }

    private SharedItem item(NetworkPart part) {
        String word = word(part.kind());
        return new SharedItem(
                word + "-" + part.name(),
                messages.get("equipment.networkPart", word, part.name()),
                part.kind() == org.tailrace.network.PartKind.TRANSFORMER
                        ? EquipmentKind.TRANSFORMER
                        : EquipmentKind.LINE,
                List.of(),
                "network/part?kind=" + word + "&name=" + Pages.encode(part.name()));
    }

    private static String word(org.tailrace.network.PartKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
