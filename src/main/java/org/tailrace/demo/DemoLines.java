package org.tailrace.demo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.customers.Category;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.network.LineSpan;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Part;
import org.tailrace.network.Pole;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Transformer;

/** The village's lines: 11 kV from the powerhouse to a transformer in each of its four parts. */
final class DemoLines {
    static final String SOURCE = "Powerhouse";
    static final String FAR_END = "U16";

    /** A point in metres east and north of the powerhouse. */
    private record Spot(double east, double north) {}

    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Spot> spots = new HashMap<>();
    private final Map<Character, List<String>> housePoles = new HashMap<>();
    private final Map<String, String> onlyPhase = new HashMap<>();

    DemoLines() {
        pole(SOURCE, new Spot(0, 0));
        pole("H0", new Spot(20, 50));
        parts.add(new Transformer("Step-up", SOURCE, "H0", 100.0, 400.0, 11_000.0, 1.6, 3.7, 190.0, null, null));
        parts.add(new LineSwitch("Main breaker", SOURCE, false, 100.0, 150.0));
        line("H0", "H", 1, 9, 15, 120, "ACSR 24/4", null);

        village("Riverside transformer", "H1", "R0", -50);
        line("R0", "R", 1, 8, -75, 45, "ABC 34", null);
        line("R3", "R", 9, 4, -170, 45, "ABC 25", null);

        village("Market transformer", "H4", "M0", 50);
        line("M0", "M", 1, 10, 100, 50, "ABC 50", null);
        line("M4", "M", 11, 4, 170, 45, "ABC 25", null);
        line("M7", "M", 15, 3, 20, 45, "ABC 12", "B");

        village("Temple transformer", "H6", "T0", -50);
        line("T0", "T", 1, 11, -85, 55, "ABC 25", null);
        line("T6", "T", 12, 3, -10, 50, "ABC 12", "A");

        village("Upper transformer", "H9", "U0", 50);
        line("U0", "U", 1, 8, 60, 70, "ABC 25", null);
        // The last stretch was strung with what was left over.
        line("U8", "U", 9, 8, 5, 70, "ABC 12", null);
        parts.add(new LineSwitch("Hill fuse", "U8–U9", false, 20.0, null));
    }

    NetworkDocument document() {
        return NetworkDocument.of(new PowerSource(SOURCE, 400.0, null, null, null), parts, List.of());
    }

    /** Houses are spread along their route's poles in walking order. Too many were put on the lowest wire, A. */
    CustomerDetails placed(Customer customer, int housesOnARoute) {
        List<String> poles = requireNonNull(
                housePoles.get(requireNonNullElse(customer.route(), "Riverside").charAt(0)));
        int house = requireNonNullElse(customer.walkOrder(), 1) - 1;
        String pole = poles.get(Math.min(poles.size() - 1, house * poles.size() / housesOnARoute));
        String phase = customer.category() == Category.WORKSHOP
                ? "ABC"
                : onlyPhase.getOrDefault(pole, String.valueOf("ABCABCA".charAt(house % 7)));
        return new CustomerDetails(customer.name(), null, null, null, null, null, pole, phase, false);
    }

    private void village(String name, String from, String to, int metresEast) {
        Spot high = requireNonNull(spots.get(from));
        pole(to, new Spot(high.east() + metresEast, high.north()));
        parts.add(new Transformer(name, from, to, 25.0, 11_000.0, 400.0, 2.4, 3.2, 70.0, null, null));
        parts.add(new LineSwitch(name.replace("transformer", "fuse"), name, false, 25.0, null));
    }

    private void line(
            String start,
            String prefix,
            int first,
            int spans,
            int bearing,
            double metres,
            String conductor,
            @Nullable String phase) {
        String from = start;
        for (int number = first; number < first + spans; number++) {
            String to = prefix + number;
            Spot last = requireNonNull(spots.get(from));
            double heading = Math.toRadians(bearing + 18 * Math.sin(number * 0.9));
            pole(to, new Spot(last.east() + metres * Math.sin(heading), last.north() + metres * Math.cos(heading)));
            parts.add(LineSpan.of(from, to, metres, phase, conductor));
            housePoles
                    .computeIfAbsent(prefix.charAt(0), route -> new ArrayList<>())
                    .add(to);
            if (phase != null) {
                onlyPhase.put(to, phase);
            }
            from = to;
        }
    }

    private void pole(String name, Spot spot) {
        spots.put(name, spot);
        parts.add(new Pole(name, degrees(19.9 + spot.north() / 111_195), degrees(102.6 + spot.east() / 104_555)));
    }

    private static double degrees(double exact) {
        return Figures.rounded(exact, 6).doubleValue();
    }
}
