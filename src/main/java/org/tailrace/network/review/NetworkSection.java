package org.tailrace.network.review;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.network.Networks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** A customer's pole, phase and reviews on the account page, once there is a network. */
@Singleton
class NetworkSection implements AccountSection {
    @CheckedTemplate(basePath = "network")
    record AccountNetwork(Customer customer, @Nullable Text misfit, List<FiledReview> reviews, boolean awaitsReview)
            implements TemplateInstance {}

    private final Networks networks;
    private final Reviews reviews;
    private final Pages pages;
    private final Caller caller;

    NetworkSection(Networks networks, Reviews reviews, Pages pages, Caller caller) {
        this.networks = networks;
        this.reviews = reviews;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 25;
    }

    @Override
    public List<Action> actions(Customer customer) {
        if (!caller.mayWrite(CLERK, TECHNICIAN) || !customer.status().isOpen() || !networks.isEntered()) {
            return List.of();
        }
        List<Action> actions = new ArrayList<>();
        boolean isApplicant = Reviews.isApplicant(customer);
        if (caller.mayWrite(TECHNICIAN)) {
            actions.add(new Action(
                    isApplicant ? "reviews.make" : "reviews.makeLarger",
                    pages.url("customers", customer.account(), "review"),
                    isApplicant));
        }
        actions.add(new Action("network.place", pages.url("customers", customer.account(), "place"), false));
        return actions;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        if (!caller.mayRead(CLERK, TECHNICIAN)) {
            return Optional.empty();
        }
        return networks.find().map(wiring -> {
            List<FiledReview> own = reviews.of(customer.account());
            return new AccountNetwork(
                    customer,
                    wiring.misfit(customer.account(), customer.node(), customer.phase()),
                    own,
                    own.isEmpty() && Reviews.isApplicant(customer));
        });
    }
}
