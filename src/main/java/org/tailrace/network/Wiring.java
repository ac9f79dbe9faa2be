package org.tailrace.network;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.loadflow.EarthReturn;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Flows;
import org.tailrace.calc.loadflow.LoadFlow;
import org.tailrace.calc.loadflow.Network;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.calc.loadflow.UnsolvableNetwork;
import org.tailrace.customers.Customer;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** A network document that has been checked, with its names resolved and its tree worked out. */
public final class Wiring {
    private static final double TRANSFORMER_MISMATCH = 0.25;

    private final NetworkDocument document;
    private final Catalogue catalogue;
    private final Map<String, Pole> poles = new LinkedHashMap<>();
    private final Map<String, List<LineSwitch>> switchesOn;
    private final Map<String, Integer> byCapitals = new HashMap<>();
    private final Network network;
    private final Feeder feeder;

    /** Refuses what is not one radial network of known parts, and names the place. */
    public Wiring(NetworkDocument document) {
        this.document = document;
        catalogue = new Catalogue(document.conductors());
        document.poles().forEach(pole -> poles.put(pole.name(), pole));
        switchesOn = document.switches().stream().collect(Collectors.groupingBy(LineSwitch::on));
        PowerSource source = document.source();
        network = new Network(
                new Network.Source(source.node(), source.volts(), source.held()),
                document.lines().stream().map(this::line).toList(),
                document.transformers().stream()
                        .map(unit -> unit.toBranch(isOpen(unit.label())))
                        .toList(),
                document.loads().stream()
                        .map(load -> new Network.Load(load.node(), load.kw(), load.kvar(), Phase.of(load.phases())))
                        .toList());
        try {
            feeder = new Feeder(network);
        } catch (UnsolvableNetwork flawed) {
            throw refusal(flawed);
        }
        for (int place = 0; place < feeder.size(); place++) {
            byCapitals.putIfAbsent(feeder.node(place).name().toUpperCase(Locale.ROOT), place);
        }
        checkSwitches();
        document.drops().forEach(drop -> catalogue.get(drop.conductor(), drop.account()));
    }

    public static Refusal refusal(UnsolvableNetwork flawed) {
        return Refusal.invalid(Text.label(flawed.flaw()).key(), flawed.node());
    }

    public NetworkDocument document() {
        return document;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** With the document's own loads, and no customers. */
    public Network network() {
        return network;
    }

    public Feeder feeder() {
        return feeder;
    }

    /** With the document's own loads alone. */
    public Flows solve() {
        try {
            return LoadFlow.solve(network);
        } catch (UnsolvableNetwork unsolvable) {
            throw refusal(unsolvable);
        }
    }

    /** The place of a node that a line reaches. Its case matters only where two differ by nothing else. */
    public OptionalInt find(@Nullable String node) {
        if (node == null) {
            return OptionalInt.empty();
        }
        OptionalInt exact = feeder.find(node);
        Integer near = exact.isPresent() ? null : byCapitals.get(node.strip().toUpperCase(Locale.ROOT));
        return near == null ? exact : OptionalInt.of(near);
    }

    public int place(String node) {
        return find(node).orElseThrow(() -> Refusal.notFound("network.unknownNode", node));
    }

    /** Why a customer gets no power there; absent if they do. */
    public @Nullable Text misfit(String account, @Nullable String node, @Nullable String phase) {
        int place = find(node).orElse(-1);
        if (place < 0) {
            return node == null
                    ? Text.of("network.misfit.noPole", account)
                    : Text.of("network.misfit.unknownPole", account, node);
        }
        Set<Phase> phases = feeder.node(place).phases();
        if (phase != null && !phases.containsAll(Phase.of(phase))) {
            return Text.of("network.misfit.phase", account, phase, node, Phase.letters(phases));
        }
        return place < feeder.live() ? null : Text.of("network.misfit.off", account, node);
    }

    public String name(int place) {
        return feeder.node(place).name();
    }

    /** From the source outwards. */
    public List<String> nodes() {
        return IntStream.range(0, feeder.size()).mapToObj(this::name).toList();
    }

    /** For a list to choose from: P2 comes before P10. */
    public List<String> nodesByName() {
        return nodes().stream()
                .sorted(Comparator.comparing((String name) -> name.replaceAll("\\d", ""))
                        .thenComparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Empty for a customer with the usual one. */
    public Optional<ServiceDrop> drop(String account) {
        return document.drops().stream()
                .filter(drop -> drop.label().equals(Customer.key(account)))
                .findFirst();
    }

    public Text feedingInWords(int place) {
        return place == 0
                ? Text.of("network.generator", name(0))
                : Text.of("network.named", feeding(place).kind(), feeding(place).label());
    }

    public Pole pole(String node) {
        return poles.getOrDefault(node, new Pole(node, null, null));
    }

    /** Every node, then the poles that have no line yet. */
    public List<Pole> poles() {
        return Stream.concat(nodes().stream(), poles.keySet().stream())
                .distinct()
                .map(this::pole)
                .toList();
    }

    /** The span or transformer that feeds a node other than the source. */
    public Part feeding(int place) {
        int branch = feeder.node(place).branch();
        int spans = document.lines().size();
        return branch < spans
                ? document.lines().get(branch)
                : document.transformers().get(branch - spans);
    }

    /** Those on what feeds a node. */
    public List<LineSwitch> switchesAt(int place) {
        return switchesOn.isEmpty()
                ? List.of()
                : switchesOn.getOrDefault(place == 0 ? name(0) : feeding(place).label(), List.of());
    }

    public double metres(LineSpan span) {
        Double given = span.lengthM();
        return given != null
                ? given
                : pole(span.to())
                        .offsetFrom(pole(span.from()))
                        .orElseThrow(() -> Refusal.invalid("network.needsLength", span.label()))
                        .metres();
    }

    /** The share of its allowed current in the fullest wire that feeds a node; empty where none is known. */
    public Optional<Double> loading(Flows flows, int place, int solvedPlace) {
        double amps = flows.mostAmps(solvedPlace);
        if (place == 0) {
            return Optional.ofNullable(document.source().kva())
                    .map(kva -> amps * 3 * feeder.node(0).baseVolts() / (kva * 1_000));
        } else if (feeding(place) instanceof LineSpan span) {
            double inNeutral = span.neutral() == null
                    ? 0
                    : flows.returnAmps(solvedPlace)
                            / catalogue.get(span.neutral(), span.label()).amps();
            return allowedAmps(span).map(allowed -> Math.max(inNeutral, amps / allowed));
        }
        return Optional.of(amps / ((Transformer) feeding(place)).ratedAmps());
    }

    /** What a calculation tolerates, but a stored network may not have. */
    void checkForStoring() {
        Set<List<Object>> names = new HashSet<>();
        names.add(List.of(PartKind.SPAN, name(0)));
        document.parts().forEach(part -> {
            // A switch names what it is on without its kind.
            PartKind kind = part.kind() == PartKind.TRANSFORMER ? PartKind.SPAN : part.kind();
            if (!names.add(List.of(kind, part.label()))) {
                throw Refusal.invalid("network.nameTwice", part.label());
            }
            if (part instanceof Pole pole && (pole.latitude() == null) != (pole.longitude() == null)) {
                throw Refusal.invalid("network.halfPosition", pole.name());
            }
        });
        for (Transformer unit : document.transformers()) {
            double volts = feeder.node(place(unit.from())).baseVolts()
                    * (Phase.of(unit.phases()).size() == 1 ? 1 : Math.sqrt(3));
            if (Math.abs(volts / unit.primaryVolts() - 1) > TRANSFORMER_MISMATCH) {
                throw Refusal.invalid(
                        "network.wrongPrimary", unit.label(), Math.round(unit.primaryVolts()), Math.round(volts));
            }
        }
        solve();
    }

    private Optional<Double> allowedAmps(LineSpan span) {
        return Optional.ofNullable(span.amps())
                .or(() -> Optional.ofNullable(span.conductor())
                        .map(name -> catalogue.get(name, span.label()).amps()));
    }

    private boolean isOpen(String branch) {
        return switchesOn.getOrDefault(branch, List.of()).stream().anyMatch(LineSwitch::open);
    }

    private void checkSwitches() {
        if (switchesOn.isEmpty()) {
            return;
        }
        Set<String> branches = Stream.concat(document.lines().stream(), document.transformers().stream())
                .map(Part::label)
                .collect(Collectors.toSet());
        for (LineSwitch each : document.switches()) {
            if (each.on().equals(name(0)) ? each.open() : !branches.contains(each.on())) {
                throw Refusal.invalid(
                        each.on().equals(name(0)) ? "network.sourceOpen" : "network.switchOnNothing",
                        each.name(),
                        each.on());
            }
        }
    }

    private Network.Line line(LineSpan span) {
        Network.Ohms own = perKm(span, span.conductor(), span.rOhmPerKm(), span.xOhmPerKm())
                .orElseThrow(() -> Refusal.invalid("network.needsConductor", span.label()));
        double km = metres(span) / 1_000;
        Set<Phase> phases = Phase.of(span.phases());
        Double rods = span.earthOhms();
        if (rods != null && phases.size() > 1) {
            throw Refusal.invalid("network.earthOnePhase", span.label());
        }
        Network.Ohms common = rods == null
                ? returnPerKm(span, own).times(km)
                : EarthReturn.perKm().times(km).plus(new Network.Ohms(rods, 0));
        return new Network.Line(
                span.from(), span.to(), phases, own.times(km), common, !switchesOn.isEmpty() && isOpen(span.label()));
    }

    /** The neutral's if given, else from the zero sequence's, else a named conductor's own, else free. */
    private Network.Ohms returnPerKm(LineSpan span, Network.Ohms own) {
        return perKm(span, span.neutral(), span.neutralROhmPerKm(), span.neutralXOhmPerKm())
                .or(() -> perKm(span, null, span.r0OhmPerKm(), span.x0OhmPerKm())
                        .map(zero -> zero.plus(own.times(-1)).times(1.0 / 3)))
                .orElse(
                        span.conductor() == null
                                ? new Network.Ohms(0, requireNonNullElse(span.neutralXOhmPerKm(), 0.0))
                                : own);
    }

    private Optional<Network.Ohms> perKm(
            LineSpan span, @Nullable String conductor, @Nullable Double r, @Nullable Double x) {
        if (conductor == null) {
            return Optional.ofNullable(r).map(ohms -> new Network.Ohms(ohms, requireNonNullElse(x, 0.0)));
        } else if (r != null) {
            throw Refusal.invalid("network.conductorAndOhms", span.label());
        }
        return Optional.of(catalogue.get(conductor, span.label()).over(1_000));
    }
}
