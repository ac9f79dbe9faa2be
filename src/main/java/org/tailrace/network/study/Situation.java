package org.tailrace.network.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tailrace.calc.hydro.DayLoad;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.customers.Customer;
import org.tailrace.network.Catalogue;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.ServiceDrop;
import org.tailrace.network.Wiring;
import org.tailrace.platform.text.Text;

/**
 * A network with its customers, as it is or as it might be.
 *
 * @param leftOut why each of the other customers could not be counted
 */
public record Situation(Wiring wiring, NetworkRules rules, List<Hookup> hookups, List<Text> leftOut) {
    /** A customer whose phase is not known is spread over those of their pole. */
    public static Situation of(Wiring wiring, NetworkRules rules, Map<Customer, DayLoad> loads) {
        List<Hookup> hookups = new ArrayList<>();
        List<Text> leftOut = new ArrayList<>();
        loads.forEach((customer, load) -> {
            Text misfit = wiring.misfit(customer.account(), customer.node(), customer.phase());
            if (misfit == null) {
                Feeder.Node node =
                        wiring.feeder().node(wiring.find(customer.node()).orElseThrow());
                Set<Phase> phases = customer.phase() == null ? node.phases() : Phase.of(customer.phase());
                hookups.add(new Hookup(customer.account(), customer.name(), node.name(), phases, load, true));
            } else {
                leftOut.add(misfit);
            }
        });
        return new Situation(wiring, rules, hookups, leftOut);
    }

    public Situation with(NetworkDocument document) {
        return new Situation(new Wiring(document), rules, hookups, leftOut);
    }

    /** In place of the one with that account, or else last. */
    public Situation with(Hookup changed) {
        List<Hookup> all = new ArrayList<>(hookups);
        int index = indexOf(changed.account());
        if (index < 0) {
            all.add(changed);
        } else {
            all.set(index, changed);
        }
        return new Situation(wiring, rules, all, leftOut);
    }

    /** −1 if they are not counted. */
    public int indexOf(String account) {
        return IntStream.range(0, hookups.size())
                .filter(index -> hookups.get(index).account().equals(account))
                .findFirst()
                .orElse(-1);
    }

    public int placeOf(Hookup hookup) {
        return wiring.place(hookup.node());
    }

    /** The place of a pole, or of the pole of a customer's meter, as a flaw names it. */
    public int poleOf(String node) {
        return wiring.place(hookups.stream()
                .filter(each -> each.meter().equals(node))
                .map(Hookup::node)
                .findFirst()
                .orElse(node));
    }

    /** A conductor that has since left the catalogue gives way to the common one. */
    public ServiceDrop usualDrop(String account) {
        boolean isKnown = wiring.catalogue().names().contains(rules.dropConductor());
        return new ServiceDrop(account, rules.dropMetres(), isKnown ? rules.dropConductor() : Catalogue.USUAL_DROP);
    }

    /** For each hookup. */
    public List<ServiceDrop> drops() {
        Map<String, ServiceDrop> own =
                wiring.document().drops().stream().collect(Collectors.toMap(ServiceDrop::label, drop -> drop));
        ServiceDrop usual = usualDrop("");
        return hookups.stream()
                .map(each -> own.getOrDefault(Customer.key(each.account()), usual))
                .toList();
    }
}
