package org.tailrace.collections;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.collections.arrears.Arrears;
import org.tailrace.collections.chasing.ChaseLetters;
import org.tailrace.collections.chasing.Chasing;
import org.tailrace.collections.chasing.LetterRecord;
import org.tailrace.collections.chasing.StepDue;
import org.tailrace.collections.plans.PaymentPlan;
import org.tailrace.collections.plans.PaymentPlans;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Pages;

/** The account page's latest receipts, payment plan and letters. */
@Singleton
class PaymentsSection implements AccountSection {
    private static final int LATEST = 6;

    @CheckedTemplate(basePath = "collections")
    record PaymentsPanel(
            List<ReceiptRecord> receipts,
            @Nullable PaymentPlan plan,
            @Nullable StepDue due,
            List<LetterRecord> letters) implements TemplateInstance {}

    private final Receipts receipts;
    private final Arrears arrears;
    private final PaymentPlans plans;
    private final Chasing chasing;
    private final ChaseLetters letters;
    private final Caller caller;
    private final Pages pages;

    PaymentsSection(
            Receipts receipts,
            Arrears arrears,
            PaymentPlans plans,
            Chasing chasing,
            ChaseLetters letters,
            Caller caller,
            Pages pages) {
        this.receipts = receipts;
        this.arrears = arrears;
        this.plans = plans;
        this.chasing = chasing;
        this.letters = letters;
        this.caller = caller;
        this.pages = pages;
    }

    @Override
    public int order() {
        return 40;
    }

    @Override
    public List<Action> actions(Customer customer) {
        List<Action> actions = new ArrayList<>();
        if (caller.mayWrite(CLERK, COLLECTOR)) {
            actions.add(
                    new Action("collections.desk.take", pages.url("desk", customer.account()) + "?payment=1", true));
        }
        if (caller.mayWrite(CLERK)
                && caller.rounding().isWorthChasing(arrears.of(customer.id()).overdue())) {
            actions.add(new Action(
                    "collections.plan.agree", pages.url("customers", customer.account(), "payment-plan"), false));
        }
        return actions;
    }

    @Override
    public Optional<TemplateInstance> panel(Customer customer) {
        if (!caller.mayRead(CLERK, ACCOUNTANT)) {
            return Optional.empty();
        }
        return Optional.of(new PaymentsPanel(
                receipts.latest(customer, LATEST),
                plans.of(customer).stream()
                        .filter(PaymentPlan::isRunning)
                        .findFirst()
                        .orElse(null),
                chasing.dueFor(customer).orElse(null),
                letters.of(customer).stream().limit(LATEST).toList()));
    }
}
