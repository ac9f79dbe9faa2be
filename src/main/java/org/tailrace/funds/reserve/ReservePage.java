package org.tailrace.funds.reserve;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundForms;
import org.tailrace.funds.FundSource;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ReservePage {
    @CheckedTemplate(basePath = "funds")
    record ReserveHome(ReserveStanding standing, Text rule, List<Approval> waiting, Listing history)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record ReserveRuleForm(ReserveRule rule, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record SetAsideForm(@Nullable BigDecimal unbacked, List<Choice> accounts, LocalDate today, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record SpendForm(ReserveStanding standing, List<Choice> accounts, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record WithdrawForm(List<Choice> accounts, String currency) implements TemplateInstance {}

    private final Reserve reserve;
    private final Provisions provisions;
    private final FundAccounts accounts;
    private final ChartOfAccounts chart;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ReservePage(
            Reserve reserve,
            Provisions provisions,
            FundAccounts accounts,
            ChartOfAccounts chart,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.reserve = reserve;
        this.provisions = provisions;
        this.accounts = accounts;
        this.chart = chart;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/reserve")
    public Response show() {
        ReserveStanding standing = reserve.standing();
        return listings.respond(
                "reserve",
                reserve.history(),
                FundForms.columns(pages, "funds.reserve.payee"),
                history -> new ReserveHome(standing, standing.rule().inWords(), reserve.waiting(), history));
    }

    @GET
    @Path("funds/reserve/rule")
    public TemplateInstance ruleForm() {
        caller.requireWrite(ACCOUNTANT);
        return new ReserveRuleForm(provisions.rule(), currency());
    }

    @POST
    @Path("funds/reserve/rule")
    public Response setRule() {
        return form.submit(
                () -> pages.done(
                        home(),
                        "funds.reserve.ruleSet",
                        provisions.setRule(form.as(ReserveRule.class)).inWords()),
                this::ruleForm);
    }

    @GET
    @Path("funds/reserve/pay-in")
    public TemplateInstance setAsideForm() {
        caller.requireWrite(ACCOUNTANT);
        BigDecimal unbacked = reserve.standing().unbacked();
        return new SetAsideForm(
                unbacked.signum() > 0 ? unbacked : null,
                accounts.choices(FundSource.INTEREST),
                caller.today(),
                currency());
    }

    @POST
    @Path("funds/reserve/pay-in")
    public Response setAside() {
        return form.submit(
                () -> pages.done(
                        home(),
                        "funds.reserve.paidIn",
                        reserve.setAside(form.as(ReserveDeposit.class)).result().amount()),
                this::setAsideForm);
    }

    @GET
    @Path("funds/reserve/spend")
    public TemplateInstance spendForm() {
        caller.requireWrite(ACCOUNTANT);
        Choice own = chart.get(StandardAccount.RESERVE_BANK.code()).choice();
        return new SpendForm(
                reserve.standing(),
                Stream.concat(Stream.of(own), accounts.choices().stream()).toList(),
                currency());
    }

    @POST
    @Path("funds/reserve/spend")
    public Response spend() {
        return form.submit(
                () -> pages.done(
                        home(),
                        reserve.spend(form.as(ReserveSpending.class)).result().outcome()),
                this::spendForm);
    }

    @GET
    @Path("funds/reserve/withdraw")
    public TemplateInstance withdrawForm() {
        caller.requireWrite(ACCOUNTANT);
        return new WithdrawForm(accounts.choices(), currency());
    }

    @POST
    @Path("funds/reserve/withdraw")
    public Response withdraw() {
        return form.submit(
                () -> pages.done(
                        home(),
                        reserve.withdraw(form.as(ReserveWithdrawal.class))
                                .result()
                                .outcome()),
                this::withdrawForm);
    }

    private String home() {
        return pages.url("funds", "reserve");
    }

    private String currency() {
        return caller.scheme().currency();
    }
}
