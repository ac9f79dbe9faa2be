package org.tailrace.network.editing;

import jakarta.validation.Validator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.Catalogue;
import org.tailrace.network.LineSpan;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Networks;
import org.tailrace.network.Part;
import org.tailrace.network.Pole;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Transformer;
import org.tailrace.network.Wiring;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;
import org.tailrace.platform.text.Violations;

/** The parts that a file describes, on their way into the network. What the file does not name is kept. */
final class Survey {
    private static final String USUAL_VOLTS = "400";

    private final Networks networks;
    private final Validator validator;
    private final Optional<Wiring> before;
    private final Catalogue catalogue;
    private final Set<Part> stored;
    private final Map<List<Object>, Part> parts = new LinkedHashMap<>();

    Survey(Networks networks, Validator validator) {
        this.networks = networks;
        this.validator = validator;
        before = networks.find();
        catalogue = before.map(Wiring::catalogue).orElseGet(() -> new Catalogue(List.of()));
        stored = before.stream().flatMap(wiring -> wiring.document().parts()).collect(Collectors.toSet());
    }

    List<Pole> storedPoles() {
        return before.map(Wiring::poles).orElse(List.of());
    }

    boolean beginsTheNetwork() {
        return before.isEmpty();
    }

    /** Returns whether the row says anything new. */
    boolean take(SurveyRow row) {
        List<Part> described = row.parts(validator, catalogue);
        for (Part part : described) {
            Part earlier = parts.putIfAbsent(List.of(part.kind(), part.label()), part);
            if (earlier != null && !earlier.equals(part)) {
                throw Refusal.invalid("network.nameTwice", part.label()).at(SurveyRow.TO.name());
            }
        }
        if (parts.size() > NetworkDocument.MOST_ITEMS) {
            throw Refusal.invalid("network.import.tooMany", NetworkDocument.MOST_ITEMS);
        }
        return !stored.containsAll(described);
    }

    /** The source's node and volts count only for a new network. Its node is otherwise the first that nothing feeds. */
    Wiring store(@Nullable String node, @Nullable String volts) {
        NetworkDocument base = before.map(Wiring::document)
                .orElseGet(() -> NetworkDocument.of(source(node, volts), List.of(), List.of()));
        return networks.store(base.with(parts.values()), Text.of("network.audit.imported", parts.size()));
    }

    private PowerSource source(@Nullable String node, @Nullable String volts) {
        Map<String, String> feederOf = new LinkedHashMap<>();
        for (Part part : parts.values()) {
            if (part instanceof LineSpan span) {
                feederOf.put(span.to(), span.from());
            } else if (part instanceof Transformer unit) {
                feederOf.put(unit.to(), unit.from());
            }
        }
        String first = node != null && !node.isBlank()
                ? Inputs.text(node.strip())
                : feederOf.values().stream()
                        .filter(from -> !feederOf.containsKey(from))
                        .findFirst()
                        .or(() -> feederOf.values().stream().findFirst())
                        .orElseThrow(() -> Refusal.invalid("network.import.noSpans"));
        String typed = volts == null || volts.isBlank() ? USUAL_VOLTS : volts;
        PowerSource source = new PowerSource(first, Inputs.typedDecimal(typed).doubleValue(), null, null, null);
        Violations.check(validator, source);
        return source;
    }
}
