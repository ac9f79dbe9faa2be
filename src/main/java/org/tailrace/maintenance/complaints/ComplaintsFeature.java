package org.tailrace.maintenance.complaints;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.maintenance.work.WorkOrder;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Feature;
import org.tailrace.platform.pages.MenuItem;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Task;
import org.tailrace.platform.text.Text;

/** Complaints on the home page and on a customer's account. The page of outages leads to their list. */
@Singleton
class ComplaintsFeature implements Feature, AccountSection {
    @CheckedTemplate(basePath = "complaints")
    record ComplaintsPanel(List<Complaint> complaints) implements TemplateInstance {}

    private final Complaints complaints;
    private final Pages pages;
    private final Caller caller;

    ComplaintsFeature(Complaints complaints, Pages pages, Caller caller) {
        this.complaints = complaints;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public List<MenuItem> menu() {
        return List.of();
    }

    /** One with an open work order is on the technician's list already. */
    @Override
    public List<Task> tasks() {
        if (!caller.mayWrite(CLERK, TECHNICIAN)) {
            return List.of();
        }
        List<Task> tasks = new ArrayList<>();
        for (Complaint complaint : complaints.open()) {
            String url = pages.url("complaints", complaint.number());
            if (complaint.awaitsCorrection()) {
                if (caller.mayWrite(CLERK)) {
                    tasks.add(new Task(45, Text.of("complaints.task.correction", complaint.name()), url));
                }
            } else if (caller.mayWrite(TECHNICIAN)
                    && complaints.workOrders(complaint.number()).stream().allMatch(WorkOrder::ended)) {
                tasks.add(new Task(
                        complaint.kind() == ComplaintKind.NO_SUPPLY ? 3 : 32,
                        Text.of("complaints.task.open", complaint.kind(), complaint.name(), complaint.date()),
                        url));
            }
        }
        return tasks;
    }

    @Override
    public int order() {
        return 70;
    }

    @Override
    public List<AccountSection.Action> actions(Customer customer) {
        return caller.mayWrite(CLERK, COLLECTOR, TECHNICIAN)
                ? List.of(new AccountSection.Action(
                        "complaints.new",
                        pages.url("complaints", "new") + "?account=" + Pages.encode(customer.account()),
                        false))
                : List.of();
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        List<Complaint> theirs = caller.mayRead(CLERK, TECHNICIAN, ACCOUNTANT) ? complaints.of(customer) : List.of();
        return theirs.isEmpty() ? Optional.empty() : Optional.of(new ComplaintsPanel(theirs));
    }
}
