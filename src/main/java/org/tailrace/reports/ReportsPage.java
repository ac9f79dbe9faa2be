package org.tailrace.reports;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.reports.model.MonthRange;
import org.tailrace.reports.model.MonthRanges;
import org.tailrace.reports.model.ReportQuery;
import org.tailrace.reports.model.ReportViews;

@Page
@Path(Page.SCHEME)
class ReportsPage {
    @CheckedTemplate(basePath = "reports")
    record ReportList(List<ReportKind> kinds) implements TemplateInstance {}

    /** {@code query} asks for the same report again, for its files. */
    @CheckedTemplate(basePath = "reports")
    record OneReport(ReportKind kind, ReportViews.ReportScreen screen, Filter filter, String query)
            implements TemplateInstance {}

    /** What the form at the top of a report offers, and what is chosen in it. */
    record Filter(
            MonthRange range,
            List<Period> months,
            List<Choice> years,
            String year,
            List<Choice> accounts,
            String account) {}

    private final Reports reports;
    private final ReportFiles files;
    private final ReportViews views;
    private final MonthRanges ranges;
    private final FiscalYears years;
    private final ChartOfAccounts chart;
    private final Messages messages;
    private final Caller caller;
    private final Form form;

    ReportsPage(
            Reports reports,
            ReportFiles files,
            ReportViews views,
            MonthRanges ranges,
            FiscalYears years,
            ChartOfAccounts chart,
            Messages messages,
            Caller caller,
            Form form) {
        this.reports = reports;
        this.files = files;
        this.views = views;
        this.ranges = ranges;
        this.years = years;
        this.chart = chart;
        this.messages = messages;
        this.caller = caller;
        this.form = form;
    }

    @GET
    @Path("reports")
    public TemplateInstance list() {
        if (!caller.mayRead(CLERK, ACCOUNTANT)) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        return new ReportList(Arrays.stream(ReportKind.values())
                .filter(kind -> kind.isOpenTo(caller))
                .toList());
    }

    @GET
    @Path("reports/{report}")
    public Response show(@RestPath String report, @BeanParam ReportQuery query) {
        ReportKind kind = ReportKind.at(report);
        return form.submit(() -> Pages.html(200, page(kind, query)), () -> page(kind, ReportQuery.usual()));
    }

    @GET
    @Path("reports/{report}/pdf")
    public Response pdf(@RestPath String report, @BeanParam ReportQuery query) {
        return files.pdf(ReportKind.at(report), query);
    }

    @GET
    @Path("reports/{report}/xlsx")
    public Response xlsx(@RestPath String report, @BeanParam ReportQuery query) {
        return files.xlsx(ReportKind.at(report), query);
    }

    private TemplateInstance page(ReportKind kind, ReportQuery query) {
        ReportViews.ReportScreen screen = views.screen(reports.make(kind, query));
        MonthRange range = ranges.of(query, kind.usual());
        String year = String.valueOf(years.of(range.from()).number());
        String account = String.join(",", query.accounts());
        Filter filter = new Filter(
                range,
                MonthRanges.offered(caller),
                yearChoices(),
                year,
                accountChoices(kind, query.accounts()),
                account);
        String again = (kind.isYearly() ? "year=" + year : range.query())
                + (account.isEmpty() ? "" : "&account=" + Pages.encode(account))
                + (query.route() == null ? "" : "&route=" + Pages.encode(query.route()));
        return new OneReport(kind, screen, filter, again);
    }

    /** Next year too, for its budget. */
    private List<Choice> yearChoices() {
        List<FiscalYear> all = new ArrayList<>(years.all());
        all.add(years.startingIn(all.get(all.size() - 1).number() + 1));
        Collections.reverse(all);
        return all.stream()
                .map(year -> new Choice(String.valueOf(year.number()), year.name()))
                .toList();
    }

    private List<Choice> accountChoices(ReportKind kind, List<String> chosen) {
        List<Choice> choices = new ArrayList<>();
        if (kind == ReportKind.LEDGER || kind == ReportKind.CASH_BOOK) {
            if (chosen.size() > 1) {
                choices.add(
                        new Choice(String.join(",", chosen), messages.get("reports.severalAccounts", chosen.size())));
            }
            chart.all().stream()
                    .filter(account -> kind == ReportKind.LEDGER || account.isMoney())
                    .map(LedgerAccount::choice)
                    .forEach(choices::add);
        }
        return choices;
    }
}
