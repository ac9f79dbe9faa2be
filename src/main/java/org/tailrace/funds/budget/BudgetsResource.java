package org.tailrace.funds.budget;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.funds.FundForms;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Funds")
class BudgetsResource {
    private final Budgets budgets;
    private final BudgetDrafts drafts;

    BudgetsResource(Budgets budgets, BudgetDrafts drafts) {
        this.budgets = budgets;
        this.drafts = drafts;
    }

    @GET
    @Path("budgets/{year}")
    @Operation(summary = "Show the budget of the fiscal year that starts in a year")
    public YearBudget one(@RestPath String year) {
        return budgets.of(FundForms.number(year));
    }

    @PUT
    @Path("budgets/{year}")
    @Operation(summary = "Set lines of a budget, as a yearly figure or month by month")
    public YearBudget change(@RestPath String year, BudgetChange change) {
        return budgets.change(FundForms.number(year), change);
    }

    @POST
    @Path("budgets/{year}/from-actuals")
    @Operation(summary = "Replace a budget with last year's actual figures")
    public YearBudget fromLastYear(@RestPath String year, BudgetFromActuals wanted) {
        return drafts.fromLastYear(FundForms.number(year), wanted);
    }
}
