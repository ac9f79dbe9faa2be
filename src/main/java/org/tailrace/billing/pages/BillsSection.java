package org.tailrace.billing.pages;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tailrace.billing.BillSummary;
import org.tailrace.billing.Bills;
import org.tailrace.billing.printing.BillWording;
import org.tailrace.billing.printing.WordedBill;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.BarChart;
import org.tailrace.platform.pages.Pages;

/** The use chart and the latest bills, on the account page. */
@Singleton
class BillsSection implements AccountSection {
    private static final int BILLS_SHOWN = 6;

    @CheckedTemplate(basePath = "billing")
    record AccountBills(BarChart use, List<BillSummary> bills) implements TemplateInstance {}

    private final Bills bills;
    private final BillWording wording;
    private final Pages pages;
    private final Caller caller;

    BillsSection(Bills bills, BillWording wording, Pages pages, Caller caller) {
        this.bills = bills;
        this.wording = wording;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public List<Action> actions(Customer customer) {
        List<Action> actions = new ArrayList<>();
        if (caller.mayWrite(CLERK, ACCOUNTANT)
                && !Set.of(CustomerStatus.APPLIED, CustomerStatus.DECLINED).contains(customer.status())) {
            actions.add(
                    new Action("billing.credit.ask", pages.url("customers", customer.account(), "credit-note"), false));
        }
        String close = pages.url("customers", customer.account(), "close");
        if (caller.mayWrite(CLERK)
                && Set.of(CustomerStatus.CONNECTED, CustomerStatus.DISCONNECTED).contains(customer.status())) {
            actions.add(new Action("billing.close.transfer", close + "?transfer=yes", false));
            actions.add(new Action("billing.close.title", close, false));
        }
        return actions;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        List<WordedBill.UseBar> use = wording.bars(bills.useOf(customer));
        List<BillSummary> latest = caller.mayRead(CLERK, COLLECTOR, ACCOUNTANT)
                ? bills.of(customer).stream().limit(BILLS_SHOWN).toList()
                : List.of();
        return use.isEmpty() && latest.isEmpty()
                ? Optional.empty()
                : Optional.of(new AccountBills(WordedBill.chart(use), latest));
    }
}
