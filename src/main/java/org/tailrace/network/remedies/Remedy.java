package org.tailrace.network.remedies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.LineSpan;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Part;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.network.study.Hookup;
import org.tailrace.network.study.Situation;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/**
 * Work that would improve the network. What it does not change is absent.
 *
 * @param spans to re-wire with {@code conductor}
 * @param tapPercent the new tap of {@code transformer}
 * @param sourcePercent by how much the source's regulator is to hold more than nominal
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Remedy(
        @Size(max = 100) List<@NotNull @Valid Move> moves,
        @Size(max = NetworkDocument.MOST_ITEMS) List<@NotNull String> spans,
        @Nullable String conductor,
        @Nullable String transformer,
        @Min(-20) @Max(20) @Nullable Double tapPercent,
        @Min(-20) @Max(20) @Nullable Double sourcePercent) {
    public static final Remedy NONE = new Remedy(List.of(), List.of(), null, null, null, null);
    private static final int MOST_NAMED = 12;

    /** A customer, and the phase that they are to be on. */
    public record Move(
            @NotBlank String account,

            @NotBlank @jakarta.validation.constraints.Pattern(regexp = "[ABC]", message = "network.measured.phase")
            String phase) {}

    public Remedy {
        moves = requireNonNullElse(moves, List.of());
        spans = requireNonNullElse(spans, List.of());
    }

    static Remedy moving(List<Move> moves) {
        return new Remedy(moves, List.of(), null, null, null, null);
    }

    static Remedy rewiring(List<String> spans, String conductor) {
        return new Remedy(List.of(), spans, conductor, null, null, null);
    }

    static Remedy tapping(String transformer, double percent) {
        return new Remedy(List.of(), List.of(), null, transformer, percent, null);
    }

    static Remedy regulating(double percent) {
        return new Remedy(List.of(), List.of(), null, null, null, percent);
    }

    /** The network after the work. A part that it lacks is refused. */
    NetworkDocument changed(NetworkDocument document) {
        if (spans.isEmpty() != (conductor == null) || (transformer == null) != (tapPercent == null)) {
            throw Refusal.invalid("network.remedy.incomplete");
        }
        List<Part> parts = new ArrayList<>();
        if (conductor != null) {
            Map<String, LineSpan> named =
                    document.lines().stream().collect(Collectors.toMap(LineSpan::label, span -> span));
            spans.forEach(name -> parts.add(Optional.ofNullable(named.get(name))
                    .orElseThrow(() -> Refusal.invalid("network.unknownPart", name))
                    .rewired(requireNonNull(conductor))));
        }
        if (tapPercent != null) {
            parts.add(document.transformers().stream()
                    .filter(unit -> unit.label().equals(transformer))
                    .findFirst()
                    .orElseThrow(() -> Refusal.invalid("network.unknownPart", transformer))
                    .tapped(tapPercent));
        }
        NetworkDocument after = document.with(parts);
        return sourcePercent == null ? after : after.with(after.source().holding(1 + sourcePercent / 100));
    }

    public Situation changed(Situation before) {
        Situation after = before.with(changed(before.wiring().document()));
        for (Move move : moves) {
            after = after.with(
                    after.hookups().get(after.indexOf(move.account())).on(Phase.of(move.phase())));
        }
        return after;
    }

    /** A sentence for each piece of work. */
    public List<Text> inWords(Situation before) {
        List<Text> steps = new ArrayList<>();
        for (Move move : moves) {
            Hookup customer = before.hookups().get(before.indexOf(move.account()));
            steps.add(Text.of(
                    "network.remedy.move",
                    customer.name(),
                    customer.account(),
                    customer.node(),
                    Phase.letters(customer.phases()),
                    move.phase()));
        }
        if (conductor != null) {
            String names = String.join(", ", spans.subList(0, Math.min(spans.size(), MOST_NAMED)));
            steps.add(Text.of(
                    "network.remedy.rewire",
                    spans.size(),
                    Math.round(metres(before.wiring())),
                    conductor,
                    spans.size() > MOST_NAMED ? Text.of("network.andMore", names, spans.size() - MOST_NAMED) : names));
        }
        if (tapPercent != null) {
            steps.add(Text.of("network.remedy.tap", transformer, Shown.plain(tapPercent)));
        }
        if (sourcePercent != null) {
            PowerSource source = before.wiring().document().source();
            steps.add(Text.of(
                    "network.remedy.regulator", source.node(), Math.round(source.volts() * (1 + sourcePercent / 100))));
        }
        return steps;
    }

    double metres(Wiring wiring) {
        Set<String> names = Set.copyOf(spans);
        return wiring.document().lines().stream()
                .filter(span -> names.contains(span.label()))
                .mapToDouble(wiring::metres)
                .sum();
    }
}
