package org.tailrace.network.editing;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Optional;
import org.tailrace.customers.Customers;
import org.tailrace.network.Catalogue;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Networks;
import org.tailrace.network.Part;
import org.tailrace.network.PartKind;
import org.tailrace.network.PowerSource;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Changes the network a part at a time. A change that would leave it flawed is refused. */
@ApplicationScoped
public class NetworkEdits {
    private final Networks networks;
    private final Customers customers;

    NetworkEdits(Networks networks, Customers customers) {
        this.networks = networks;
        this.customers = customers;
    }

    /** This is also how a network is begun. */
    @Writes(TECHNICIAN)
    public PowerSource putSource(@NotNull @Valid PowerSource source) {
        networks.store(
                networks.find()
                        .map(wiring -> wiring.document().with(source))
                        .orElseGet(() -> NetworkDocument.of(source, List.of(), List.of())),
                Text.of("network.audit.source", source.node(), Math.round(source.volts() * source.held())));
        return source;
    }

    /** Adds it, or changes the one of that kind and name. */
    @Writes(TECHNICIAN)
    public Part put(@NotNull @Valid Part part) {
        if (part instanceof ServiceDrop drop && customers.find(drop.account()).isEmpty()) {
            throw Refusal.invalid("customers.unknown", drop.account()).at("account");
        }
        networks.store(
                networks.get().document().with(List.of(part)),
                Text.of("network.audit.part", part.kind(), part.label()));
        return part;
    }

    /** Refuses a name that another part has. */
    @Writes(TECHNICIAN)
    public Part add(@NotNull @Valid Part part) {
        if (networks.get()
                .document()
                .parts()
                .anyMatch(other ->
                        other.kind() == part.kind() && other.label().equals(part.label()) && !other.equals(part))) {
            throw Refusal.conflict("network.nameTaken", part.label())
                    .at(part.kind() == PartKind.DROP ? "account" : "name");
        }
        return put(part);
    }

    /** A span or transformer takes its switches with it. What is already gone is no error. */
    @Writes(TECHNICIAN)
    public void remove(PartKind kind, String name) {
        NetworkDocument document = networks.get().document();
        boolean isBranch = kind == PartKind.SPAN || kind == PartKind.TRANSFORMER;
        List<Part> kept = document.parts()
                .filter(part -> part.kind() != kind || !part.label().equals(name))
                .filter(part -> !(isBranch
                        && part instanceof LineSwitch each
                        && each.on().equals(name)))
                .toList();
        networks.store(
                NetworkDocument.of(document.source(), kept, document.loads()),
                Text.of("network.audit.removed", kind, name));
    }

    /** Poles include those that are only a span's end, and conductors the common ones. */
    @Reads({CLERK, TECHNICIAN})
    public List<Part> all(PartKind kind) {
        Optional<Wiring> wiring = networks.find();
        return List.copyOf(
                switch (kind) {
                    case POLE -> wiring.map(Wiring::poles).orElse(List.of());
                    case CONDUCTOR ->
                        wiring.map(Wiring::catalogue)
                                .orElseGet(() -> new Catalogue(List.of()))
                                .all();
                    default ->
                        wiring.stream()
                                .flatMap(found -> found.document().parts())
                                .filter(part -> part.kind() == kind)
                                .toList();
                });
    }
}
