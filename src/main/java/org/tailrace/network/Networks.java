package org.tailrace.network;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.audit.AuditTrail;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The scheme's network. Every change is kept, as a new revision of the whole. */
@ApplicationScoped
public class Networks {
    private final Customers customers;
    private final AuditTrail audit;
    private final Sql sql;
    private final Json json;

    Networks(Customers customers, AuditTrail audit, Sql sql, Json json) {
        this.customers = customers;
        this.audit = audit;
        this.sql = sql;
        this.json = json;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public boolean isEntered() {
        return revision() > 0;
    }

    /** Counts the changes; 0 before there is a network. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public long revision() {
        return sql.next("network_revision", "number") - 1;
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Optional<Wiring> find() {
        return stored().map(Wiring::new);
    }

    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public Wiring get() {
        return find().orElseThrow(() -> Refusal.notFound("network.none"));
    }

    /** Replaces the whole network. */
    @Writes(TECHNICIAN)
    public Wiring put(@Valid NetworkDocument document) {
        return store(
                document,
                Text.of(
                        "network.audit.replaced",
                        document.lines().size(),
                        document.transformers().size()));
    }

    /** For a document whose parts have been validated. The same network again stores nothing. */
    @Writes
    public Wiring store(NetworkDocument document, Text change) {
        Wiring wiring = new Wiring(document);
        wiring.checkForStoring();
        if (!stored().equals(Optional.of(document))) {
            sql.execute(
                    "insert into network_revision (number, content) values (?, ?::json)",
                    revision() + 1,
                    json.write(document));
            audit.record("network", change.key(), change.values().toArray());
        }
        return wiring;
    }

    /** The names of the nodes that a line reaches, from the source outwards. Empty without a network. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<String> nodes() {
        return find().map(Wiring::nodes).orElse(List.of());
    }

    /** Poles, spans, transformers and switches, in that order. Empty without a network. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<NetworkPart> parts() {
        return find().map(Networks::parts).orElse(List.of());
    }

    /** Of any status, by account. A node that the network lacks is refused as not found. */
    @Reads({CLERK, COLLECTOR, TECHNICIAN, ACCOUNTANT})
    public List<Customer> customersAtOrBelow(String node) {
        Wiring wiring = get();
        BitSet below = wiring.feeder().atOrBelow(wiring.place(node));
        return customers.all().stream()
                .filter(customer -> wiring.find(customer.node()).stream().anyMatch(below::get))
                .toList();
    }

    /** Why customers whose pole is given get no power there. */
    @Reads({CLERK, TECHNICIAN})
    public List<Text> misfits() {
        Wiring wiring = get();
        return customers.all().stream()
                .filter(customer -> customer.node() != null && customer.status().isOpen())
                .flatMap(customer ->
                        Stream.ofNullable(wiring.misfit(customer.account(), customer.node(), customer.phase())))
                .toList();
    }

    private Optional<NetworkDocument> stored() {
        return sql.first(
                "select content from network_revision order by number desc limit 1",
                row -> json.read(row.text("content"), NetworkDocument.class));
    }

    private static List<NetworkPart> parts(Wiring wiring) {
        Map<String, String> fed = new HashMap<>(Map.of(wiring.name(0), wiring.name(0)));
        for (int place = 1; place < wiring.feeder().size(); place++) {
            fed.put(wiring.feeding(place).label(), wiring.name(place));
        }
        NetworkDocument document = wiring.document();
        List<NetworkPart> parts = new ArrayList<>();
        for (Pole pole : wiring.poles()) {
            parts.add(new NetworkPart(
                    pole.kind(), pole.name(), wiring.feeder().find(pole.name()).isPresent() ? pole.name() : null));
        }
        Stream.<Part>concat(document.lines().stream(), document.transformers().stream())
                .forEach(branch -> parts.add(new NetworkPart(branch.kind(), branch.label(), fed.get(branch.label()))));
        document.switches().forEach(each -> parts.add(new NetworkPart(each.kind(), each.name(), fed.get(each.on()))));
        return parts;
    }
}
