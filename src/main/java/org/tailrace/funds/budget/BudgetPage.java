package org.tailrace.funds.budget;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.funds.FundForms;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class BudgetPage {
    @CheckedTemplate(basePath = "funds")
    record BudgetYear(YearBudget budget, List<Figure> rows, int before, int after, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record BudgetMonths(YearBudget budget, BudgetLine line, List<Figure> rows, String unit)
            implements TemplateInstance {}

    /**
     * A line of the year, or a month of a line.
     *
     * @param field the start of its fields' names
     * @param heading the part of the budget that it begins
     */
    public record Figure(
            String field,
            String key,
            Object label,
            @Nullable BigDecimal amount,
            @Nullable BudgetPart heading) {}

    private final Budgets budgets;
    private final BudgetDrafts drafts;
    private final FiscalYears years;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    BudgetPage(Budgets budgets, BudgetDrafts drafts, FiscalYears years, Form form, Pages pages, Caller caller) {
        this.budgets = budgets;
        this.drafts = drafts;
        this.years = years;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/budget")
    public Response current() {
        return pages.redirect(url(years.current().number()));
    }

    @GET
    @Path("funds/budget/{year}")
    public TemplateInstance year(@RestPath String year) {
        YearBudget budget = budgets.of(FundForms.number(year));
        List<Figure> rows = new ArrayList<>();
        BudgetPart part = null;
        for (BudgetLine line : budget.lines()) {
            rows.add(new Figure(
                    "lines[" + rows.size() + "]",
                    line.line(),
                    line.name(),
                    shown(line.yearly()),
                    line.part() == part ? null : line.part()));
            part = line.part();
        }
        return new BudgetYear(
                budget,
                rows,
                budget.year() - 1,
                budget.year() + 1,
                caller.scheme().currency());
    }

    @POST
    @Path("funds/budget/{year}")
    public Response save(@RestPath String year) {
        return form.submit(() -> saved(year), () -> year(year));
    }

    @POST
    @Path("funds/budget/{year}/from-actuals")
    public Response fromLastYear(@RestPath String year) {
        return form.submit(
                () -> {
                    drafts.fromLastYear(FundForms.number(year), form.as(BudgetFromActuals.class));
                    return pages.done(url(year), "funds.budget.copied");
                },
                () -> year(year));
    }

    @GET
    @Path("funds/budget/{year}/lines/{line}")
    public TemplateInstance months(@RestPath String year, @RestPath String line) {
        YearBudget budget = budgets.of(FundForms.number(year));
        BudgetLine found = budget.line(line).orElseThrow(() -> Refusal.notFound("funds.budget.noLine", line));
        return new BudgetMonths(
                budget,
                found,
                IntStream.range(0, budget.periods().size())
                        .mapToObj(i -> new Figure(
                                "lines[0].months[" + i + "]",
                                budget.periods().get(i).name(),
                                budget.periods().get(i),
                                shown(found.months().get(i)),
                                null))
                        .toList(),
                found.part() == BudgetPart.ENERGY ? "kWh" : caller.scheme().currency());
    }

    @POST
    @Path("funds/budget/{year}/lines/{line}")
    public Response saveMonths(@RestPath String year, @RestPath String line) {
        return form.submit(() -> saved(year), () -> months(year, line));
    }

    private Response saved(String year) {
        budgets.change(FundForms.number(year), form.as(BudgetChange.class));
        return pages.done(url(year), "funds.saved");
    }

    private static @Nullable BigDecimal shown(BigDecimal amount) {
        return amount.signum() == 0 ? null : amount;
    }

    private String url(Object year) {
        return pages.url("funds", "budget", year);
    }
}
