package org.tailrace.customers.accounts;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.charges.ChargeCancellations;
import org.tailrace.customers.enrolment.Contracts;
import org.tailrace.ledger.Receivables;
import org.tailrace.ledger.Standing;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;

/** This feature's own buttons on the account page. The next step of an enrolment is an everyday one. */
@Singleton
class AccountActions implements AccountSection {
    private final Contracts contracts;
    private final ChargeCancellations cancellations;
    private final Receivables receivables;
    private final Pages pages;
    private final Caller caller;

    AccountActions(
            Contracts contracts,
            ChargeCancellations cancellations,
            Receivables receivables,
            Pages pages,
            Caller caller) {
        this.contracts = contracts;
        this.cancellations = cancellations;
        this.receivables = receivables;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 0;
    }

    @Override
    public List<Action> actions(Customer customer) {
        String base = pages.url("customers", customer.account());
        List<Action> actions = new ArrayList<>();
        if (caller.mayWrite(CLERK)) {
            actions.add(new Action("customers.details.change", base + "/details", false));
            addSupply(customer, base, actions);
            addMoney(customer, base, actions);
        }
        if (caller.mayRead(CLERK, ACCOUNTANT)
                && contracts.of(customer.account()).isPresent()) {
            actions.add(new Action(
                    "customers.contract.print",
                    base + "/contract/pdf",
                    customer.status() == CustomerStatus.CONTRACTED));
        }
        return actions;
    }

    private void addSupply(Customer customer, String base, List<Action> actions) {
        if (customer.status().isOpen()) {
            actions.add(new Action("customers.terms.change", base + "/terms", false));
            if (customer.endsOn() != null) {
                actions.add(new Action("customers.extend.title", base + "/extend", customer.isPastEnd(caller.today())));
            }
        }
        actions.addAll(
                switch (customer.status()) {
                    case APPLIED ->
                        List.of(
                                new Action("customers.contract.title", base + "/contract", true),
                                new Action("customers.decline.title", base + "/decline", true));
                    case CONTRACTED ->
                        List.of(
                                new Action("customers.connect.title", base + "/connect", true),
                                new Action("customers.contract.cancel.title", base + "/contract/cancel", false));
                    case CONNECTED -> List.of(new Action("customers.disconnect.title", base + "/disconnect", false));
                    case DISCONNECTED -> List.of(new Action("customers.reconnect.title", base + "/reconnect", true));
                    case DECLINED, CLOSED -> List.<Action>of();
                });
    }

    private void addMoney(Customer customer, String base, List<Action> actions) {
        Standing standing = receivables.standing(customer.id());
        boolean open = customer.status().isOpen();
        if (open) {
            actions.add(new Action("customers.charge.title", base + "/charge", false));
        }
        if (!cancellations.standing(customer).isEmpty()) {
            actions.add(new Action("customers.charge.cancel.title", base + "/charge/cancel", false));
        }
        if (open && customer.status() != CustomerStatus.APPLIED) {
            actions.add(new Action("customers.deposit.title", base + "/deposit", false));
        }
        if (standing.deposit().signum() > 0) {
            actions.add(new Action("customers.release.title", base + "/deposit/release", !open));
        }
        if (standing.balance().signum() < 0) {
            actions.add(new Action("customers.refund.title", base + "/refund", !open));
        }
    }
}
