package org.tailrace.prepayment.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.collections.desk.DeskSale;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.MenuItem.Group;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.tokens.LeftCredits;

/** Prepayment's place in the menu, on the home page, at the cash desk and on a customer's page. */
@Singleton
class PrepaymentFeature implements Feature, DeskSale, AccountSection {
    private static final int LATEST = 4;

    @CheckedTemplate(basePath = "prepayment")
    record PrepaidPanel(PrepaidMeter meter, List<TokenIssue> issues) implements TemplateInstance {}

    private final PrepaidMeters prepaid;
    private final IssuedTokens issued;
    private final LeftCredits leftCredits;
    private final PrepaidReports reports;
    private final Customers customers;
    private final Meters meters;
    private final Pages pages;
    private final Caller caller;

    PrepaymentFeature(
            PrepaidMeters prepaid,
            IssuedTokens issued,
            LeftCredits leftCredits,
            PrepaidReports reports,
            Customers customers,
            Meters meters,
            Pages pages,
            Caller caller) {
        this.prepaid = prepaid;
        this.issued = issued;
        this.leftCredits = leftCredits;
        this.reports = reports;
        this.customers = customers;
        this.meters = meters;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return mayRead() ? List.of(new MenuItem(Group.DAILY, 40, "prepayment.title", "prepayment")) : List.of();
    }

    @Override
    public List<Task> tasks() {
        List<Task> tasks = new ArrayList<>();
        if (mayRead()) {
            prepaid.keyTrouble().ifPresent(trouble -> tasks.add(new Task(1, trouble, pages.url("prepayment"))));
        }
        int quiet = caller.mayWrite(TECHNICIAN) ? reports.quietMeters().size() : 0;
        if (quiet > 0) {
            tasks.add(new Task(70, Text.of("prepayment.task.quiet", quiet), pages.url("prepayment", "quiet")));
        }
        return tasks;
    }

    @Override
    public Optional<String> pageFor(String account) {
        return caller.mayWrite(CLERK)
                ? customers
                        .find(account)
                        .filter(customer -> customer.status() == CustomerStatus.CONNECTED)
                        .flatMap(prepaid::at)
                        .map(meter -> pages.url("desk", account, "token"))
                : Optional.empty();
    }

    @Override
    public int order() {
        return 25;
    }

    @Override
    public List<AccountSection.Action> actions(Customer customer) {
        List<AccountSection.Action> actions = new ArrayList<>();
        if (!caller.mayWrite(CLERK, TECHNICIAN)) {
            return actions;
        }
        if (prepaid.at(customer).isPresent()) {
            pageFor(customer.account())
                    .ifPresent(url -> actions.add(new AccountSection.Action("prepayment.sell", url, true)));
        } else if (caller.mayWrite(TECHNICIAN)) {
            meters.inPlace(customer.id())
                    .ifPresent(stay -> actions.add(new AccountSection.Action(
                            "prepayment.setUp", pages.url("meters", stay.serial(), "prepayment", "setup"), false)));
        }
        if (leftCredits.open(customer).isPresent()) {
            actions.add(new AccountSection.Action(
                    "prepayment.left", pages.url("customers", customer.account(), "left-credit"), false));
        }
        return actions;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        return mayRead()
                ? prepaid.at(customer)
                        .map(meter -> new PrepaidPanel(
                                meter,
                                issued.list(meter.meter(), Cursor.first(LATEST)).items().stream()
                                        .filter(issue -> issue.account().equals(customer.account()))
                                        .toList()))
                : Optional.empty();
    }

    private boolean mayRead() {
        return caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT);
    }
}
