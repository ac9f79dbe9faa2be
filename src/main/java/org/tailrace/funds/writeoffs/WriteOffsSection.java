package org.tailrace.funds.writeoffs;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;

/** Write-offs on the account page, so that the desk sees an old debt when its customer comes back. */
@Singleton
class WriteOffsSection implements AccountSection {
    @CheckedTemplate(basePath = "funds")
    record AccountWriteOffs(List<WriteOff> writeOffs) implements TemplateInstance {}

    private final WriteOffs writeOffs;
    private final Receivables receivables;
    private final Pages pages;
    private final Caller caller;

    WriteOffsSection(WriteOffs writeOffs, Receivables receivables, Pages pages, Caller caller) {
        this.writeOffs = writeOffs;
        this.receivables = receivables;
        this.pages = pages;
        this.caller = caller;
    }

    @Override
    public int order() {
        return 60;
    }

    @Override
    public List<Action> actions(Customer customer) {
        return caller.mayWrite(CLERK, ACCOUNTANT)
                        && receivables.standing(customer.id()).balance().signum() > 0
                ? List.of(new Action(
                        "funds.writeOff.ask",
                        pages.url("funds", "write-offs", "new") + "?account=" + Pages.encode(customer.account()),
                        false))
                : List.of();
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        List<WriteOff> own = caller.mayRead(CLERK, ACCOUNTANT) ? writeOffs.of(customer.id()) : List.of();
        return own.isEmpty() ? Optional.empty() : Optional.of(new AccountWriteOffs(own));
    }
}
