package org.tailrace.maintenance.work;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;

/** The accountant's side of work orders. */
@Page
@Path(Page.SCHEME)
class WorkCostPage {
    @CheckedTemplate(basePath = "maintenance")
    record WorkCostSheet(
            WorkOrder order, WorkCost cost, WorkRules rules, List<Choice> accounts, LocalDate today, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "maintenance")
    record WorkRulesForm(WorkRules rules, String currency) implements TemplateInstance {}

    /** The payment's form on the same page has an amount too. */
    record TypedEstimate(@Nullable UUID id, BigDecimal estimate) {}

    private final WorkOrders orders;
    private final WorkCosts costs;
    private final MoneyAccounts accounts;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    WorkCostPage(WorkOrders orders, WorkCosts costs, MoneyAccounts accounts, Form form, Pages pages, Caller caller) {
        this.orders = orders;
        this.costs = costs;
        this.accounts = accounts;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/work/{number}/cost")
    public TemplateInstance cost(@RestPath long number) {
        return new WorkCostSheet(
                orders.get(number),
                costs.of(number),
                costs.rules(),
                accounts.offered(),
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("maintenance/work/{number}/estimate")
    public Response estimate(@RestPath long number) {
        return form.submit(
                () -> {
                    TypedEstimate typed = form.as(TypedEstimate.class);
                    try {
                        costs.estimate(number, new WorkCosts.Estimate(typed.id(), typed.estimate()));
                    } catch (Refusal refusal) {
                        throw refusal.at("estimate");
                    }
                    return saved(number);
                },
                () -> cost(number));
    }

    @POST
    @Path("maintenance/work/{number}/payments")
    public Response pay(@RestPath long number) {
        return form.submit(
                () -> {
                    costs.pay(number, form.as(WorkPayment.class));
                    return saved(number);
                },
                () -> cost(number));
    }

    @GET
    @Path("maintenance/rules")
    public TemplateInstance rules() {
        return new WorkRulesForm(costs.rules(), caller.scheme().currency());
    }

    @POST
    @Path("maintenance/rules")
    public Response setRules() {
        return form.submit(
                () -> {
                    costs.setRules(form.as(WorkRules.class));
                    return pages.done(pages.url("maintenance"), "equipment.saved");
                },
                this::rules);
    }

    private Response saved(long number) {
        return pages.done(pages.url("maintenance", "work", number, "cost"), "equipment.saved");
    }
}
