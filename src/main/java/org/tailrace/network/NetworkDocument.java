package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Network;
import org.tailrace.calc.loadflow.Phase;

/** A network as the API takes it. Published cases carry their source and results along, and those are passed over. */
@JsonIgnoreProperties({"source_note", "expected"})
public record NetworkDocument(
        @NotNull @Valid SourceEntry source,
        @Size(max = NetworkDocument.MOST_ITEMS) @Nullable List<@NotNull @Valid LineEntry> lines,
        @Size(max = NetworkDocument.MOST_ITEMS) @Nullable List<@NotNull @Valid TransformerEntry> transformers,
        @Size(max = NetworkDocument.MOST_ITEMS) @Nullable List<@NotNull @Valid LoadEntry> loads) {
    static final int MOST_ITEMS = 200_000;
    private static final String PHASES = "A|B|C|AB|AC|BC|ABC";

    /** Volts are line to line; {@code perUnit} is 1 by default. */
    public record SourceEntry(
            @NotBlank String node,
            @NotNull @Positive Double volts,
            @Positive @Nullable Double perUnit) {}

    /** The return path is the neutral's impedance if given, else worked out from the zero sequence's, else free. */
    public record LineEntry(
            @NotBlank String from,
            @NotBlank String to,
            @NotNull @PositiveOrZero Double lengthM,
            @NotNull @PositiveOrZero Double rOhmPerKm,
            double xOhmPerKm,
            @PositiveOrZero @Nullable Double neutralROhmPerKm,
            double neutralXOhmPerKm,
            @PositiveOrZero @Nullable Double r0OhmPerKm,
            double x0OhmPerKm,

            @Pattern(regexp = PHASES, message = "network.phases") @Nullable
            String phases) {

        Network.Line toLine() {
            double km = lengthM / 1_000;
            Network.Ohms common = neutralROhmPerKm != null || r0OhmPerKm == null
                    ? new Network.Ohms(requireNonNullElse(neutralROhmPerKm, 0.0) * km, neutralXOhmPerKm * km)
                    : new Network.Ohms((r0OhmPerKm - rOhmPerKm) / 3 * km, (x0OhmPerKm - xOhmPerKm) / 3 * km);
            return new Network.Line(
                    from, to, phaseSet(phases), new Network.Ohms(rOhmPerKm * km, xOhmPerKm * km), common);
        }
    }

    /** Dyn11, fed at {@code from}. */
    public record TransformerEntry(
            @NotBlank String from,
            @NotBlank String to,
            @NotNull @Positive Double kva,
            @NotNull @Positive Double primaryVolts,
            @NotNull @Positive Double secondaryVolts,
            @NotNull @PositiveOrZero Double rPercent,
            @NotNull @PositiveOrZero Double xPercent,
            @PositiveOrZero double noLoadLossW) {

        Network.Transformer toTransformer() {
            return new Network.Transformer(
                    from, to, kva, primaryVolts, secondaryVolts, rPercent, xPercent, noLoadLossW);
        }
    }

    /** Constant power, shared equally among its phases. */
    public record LoadEntry(
            @NotBlank String node,
            @NotNull Double kw,
            double kvar,

            @Pattern(regexp = PHASES, message = "network.phases") @Nullable
            String phases) {
        Network.Load toLoad() {
            return new Network.Load(node, kw, kvar, phaseSet(phases));
        }
    }

    Network toNetwork() {
        return new Network(
                new Network.Source(source.node(), source.volts(), requireNonNullElse(source.perUnit(), 1.0)),
                all(lines, LineEntry::toLine),
                all(transformers, TransformerEntry::toTransformer),
                all(loads, LoadEntry::toLoad));
    }

    private static <T, R> List<R> all(@Nullable List<T> entries, Function<T, R> convert) {
        return entries == null ? List.of() : entries.stream().map(convert).toList();
    }

    private static Set<Phase> phaseSet(@Nullable String letters) {
        return Arrays.stream(Phase.values())
                .filter(phase -> letters == null || letters.contains(phase.name()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
