package org.tailrace.accounting.chart;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.calendar.Period;
import org.tailrace.ledger.AccountType;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.FiscalYear;
import org.tailrace.ledger.FiscalYears;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.TrialBalance;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class LedgerAccountsPage {
    /** The balance is on the account's usual side, so that income and debts are not shown below zero. */
    record ChartRow(LedgerAccount account, BigDecimal balance) {}

    @CheckedTemplate(basePath = "accounting")
    record Chart(Listing listing, FiscalYear year) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record ChartAccount(LedgerAccount account) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record NewAccount(List<Choice> parents) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record YearStart(List<Choice> months, int firstMonth) implements TemplateInstance {}

    private final ChartOfAccounts chart;
    private final ChartChanges changes;
    private final Balances balances;
    private final FiscalYears years;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    LedgerAccountsPage(
            ChartOfAccounts chart,
            ChartChanges changes,
            Balances balances,
            FiscalYears years,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.chart = chart;
        this.changes = changes;
        this.balances = balances;
        this.years = years;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("ledger-accounts")
    public Response list() {
        Map<String, BigDecimal> held = balances.trialBalance(null).accounts().stream()
                .collect(Collectors.toMap(
                        TrialBalance.AccountBalance::code,
                        line -> line.type() == AccountType.ASSET || line.type() == AccountType.EXPENSE
                                ? line.balance()
                                : line.balance().negate()));
        List<ChartRow> rows = chart.all().stream()
                .map(account -> new ChartRow(
                        account,
                        held.getOrDefault(account.code(), caller.rounding().zero())))
                .toList();
        List<Column<ChartRow>> columns = List.of(
                Column.text("accounting.chart.code", row -> row.account().code()),
                Column.link(
                        "accounting.account",
                        row -> row.account().name(),
                        row -> pages.url("ledger-accounts", row.account().code())),
                Column.text(
                        "accounting.kind",
                        row -> row.account().retired()
                                ? Text.of("accounting.chart.retired")
                                : row.account().type()),
                Column.figure("accounting.chart.balance", ChartRow::balance));
        return listings.respond("accounts", rows, columns, listing -> new Chart(listing, years.current()));
    }

    @GET
    @Path("ledger-accounts/new")
    public TemplateInstance addForm() {
        caller.requireWrite(ACCOUNTANT);
        return new NewAccount(parents());
    }

    @POST
    @Path("ledger-accounts/new")
    public Response add() {
        return form.submit(
                () -> {
                    LedgerAccount added = changes.add(form.as(ChartChanges.NewLedgerAccount.class))
                            .result();
                    return pages.done(
                            pages.url("ledger-accounts"), "accounting.chart.added", added.name(), added.code());
                },
                this::addForm);
    }

    @GET
    @Path("ledger-accounts/{account}")
    public TemplateInstance one(@RestPath String account) {
        return new ChartAccount(chart.get(account));
    }

    @POST
    @Path("ledger-accounts/{account}")
    public Response change(@RestPath String account) {
        return form.submit(
                () -> {
                    changes.change(account, form.as(ChartChanges.LedgerAccountChange.class));
                    return pages.done(pages.url("ledger-accounts"), "accounting.saved");
                },
                () -> one(account));
    }

    @GET
    @Path("fiscal-year")
    public TemplateInstance yearForm() {
        caller.requireWrite(ACCOUNTANT);
        return new YearStart(months(), years.firstMonth());
    }

    @POST
    @Path("fiscal-year")
    public Response setYear() {
        return form.submit(
                () -> {
                    years.setFirstMonth(form.as(ChartResource.YearStart.class).firstMonth());
                    return pages.done(pages.url("ledger-accounts"), "accounting.saved");
                },
                this::yearForm);
    }

    private List<Choice> parents() {
        return ChartChanges.EXTENSIBLE.stream()
                .map(under -> chart.get(under.code()).choice())
                .toList();
    }

    private List<Choice> months() {
        // A month's name without its year, in whichever calendar the scheme keeps.
        return years.current().months().stream()
                .sorted(Comparator.comparing(Period::month))
                .map(month -> new Choice(
                        String.valueOf(month.month()), messages.office().month(month)))
                .toList();
    }
}
