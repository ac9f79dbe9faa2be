package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A network as the API takes it. Published cases carry their source and results along, and those are passed over. */
@JsonIgnoreProperties({"source_note", "expected"})
public record NetworkDocument(
        @NotNull @Valid PowerSource source,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid Pole> poles,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid LineSpan> lines,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid Transformer> transformers,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid LineSwitch> switches,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid ServiceDrop> drops,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid Conductor> conductors,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull @Valid FixedLoad> loads) {
    public static final int MOST_ITEMS = 200_000;

    public NetworkDocument {
        poles = requireNonNullElse(poles, List.of());
        lines = requireNonNullElse(lines, List.of());
        transformers = requireNonNullElse(transformers, List.of());
        switches = requireNonNullElse(switches, List.of());
        drops = requireNonNullElse(drops, List.of());
        conductors = requireNonNullElse(conductors, List.of());
        loads = requireNonNullElse(loads, List.of());
    }

    public static NetworkDocument of(PowerSource source, Collection<? extends Part> parts, List<FixedLoad> loads) {
        return new NetworkDocument(
                source,
                only(parts, Pole.class),
                only(parts, LineSpan.class),
                only(parts, Transformer.class),
                only(parts, LineSwitch.class),
                only(parts, ServiceDrop.class),
                only(parts, Conductor.class),
                loads);
    }

    public Stream<Part> parts() {
        return Stream.of(poles, lines, transformers, switches, drops, conductors)
                .flatMap(List::stream);
    }

    public NetworkDocument with(PowerSource other) {
        return new NetworkDocument(other, poles, lines, transformers, switches, drops, conductors, loads);
    }

    /** Each takes the place of the part of its kind and name, or else is added. */
    public NetworkDocument with(Collection<? extends Part> changed) {
        Map<List<Object>, Part> all = new LinkedHashMap<>();
        Stream.concat(parts(), changed.stream()).forEach(part -> all.put(List.of(part.kind(), part.label()), part));
        return of(source, all.values(), loads);
    }

    private static <T> List<T> only(Collection<? extends Part> parts, Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
