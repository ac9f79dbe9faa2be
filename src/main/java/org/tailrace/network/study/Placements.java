package org.tailrace.network.study;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.tailrace.calc.loadflow.Feeder;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.changes.Amendments;
import org.tailrace.network.Networks;
import org.tailrace.network.Part;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.text.Refusal;

/** Puts customers on the network's poles and phases. */
@ApplicationScoped
public class Placements {
    /** A pole, and a phase that it has. */
    public record Place(
            @NotBlank @Size(max = Part.LONGEST_NODE) String node,

            @NotBlank @jakarta.validation.constraints.Pattern(regexp = "A|B|C|ABC", message = "customers.phase.shape")
            String phase) {}

    private final Networks networks;
    private final Customers customers;
    private final Amendments amendments;

    Placements(Networks networks, Customers customers, Amendments amendments) {
        this.networks = networks;
        this.customers = customers;
        this.amendments = amendments;
    }

    @Writes({CLERK, TECHNICIAN})
    public Customer place(String account, @NotNull @Valid Place wanted) {
        Customer customer = customers.get(account);
        Wiring wiring = networks.get();
        Feeder.Node node = wiring.feeder()
                .node(wiring.find(wanted.node())
                        .orElseThrow(() -> Refusal.invalid("network.unknownNode", wanted.node())
                                .at("node")));
        if (!node.phases().containsAll(Phase.of(wanted.phase()))) {
            throw Refusal.invalid(
                            "network.misfit.phase",
                            customer.account(),
                            wanted.phase(),
                            node.name(),
                            Phase.letters(node.phases()))
                    .at("phase");
        }
        return amendments.place(customer, node.name(), wanted.phase());
    }
}
