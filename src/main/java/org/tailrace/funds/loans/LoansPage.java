package org.tailrace.funds.loans;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.finance.RepaymentMethod;
import org.tailrace.calc.finance.RepaymentSchedule;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundForms;
import org.tailrace.funds.FundMovement;
import org.tailrace.funds.FundSource;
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
class LoansPage {
    @CheckedTemplate(basePath = "funds")
    record LoanList(Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record LoanForm(List<Choice> accounts, List<Choice> methods, List<Choice> gaps, LocalDate today, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record OneLoan(Loan loan, Listing schedule, boolean overdue, Text method) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record RepaymentForm(Loan loan, BigDecimal payable, List<Choice> accounts, LocalDate today, String currency)
            implements TemplateInstance {}

    private final Loans loans;
    private final FundAccounts accounts;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    LoansPage(
            Loans loans,
            FundAccounts accounts,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.loans = loans;
        this.accounts = accounts;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/loans")
    public Response list() {
        List<Column<Loan>> columns = List.of(
                Column.link(
                        "funds.loan.lender",
                        loan -> loan.undone() ? Text.of("funds.memo.undone", loan.lender()) : loan.lender(),
                        this::url),
                Column.text("platform.date", Loan::date),
                Column.figure("funds.loan.borrowed", loan -> loan.terms().principal()),
                Column.figure("funds.loan.owed", Loan::owed),
                Column.text(
                        "funds.loan.nextDue",
                        loan -> loan.next().map(RepaymentSchedule.Due::dueOn).orElse(null)));
        return listings.respond("loans", loans.all(), columns, LoanList::new);
    }

    @GET
    @Path("funds/loans/new")
    public TemplateInstance blank() {
        caller.requireWrite(ACCOUNTANT);
        return new LoanForm(
                accounts.choices(FundSource.OPENING),
                Arrays.stream(RepaymentMethod.values())
                        .map(method -> new Choice(method.name().toLowerCase(Locale.ROOT), messages.get(words(method))))
                        .toList(),
                IntStream.of(1, 3, 6, 12)
                        .mapToObj(
                                months -> new Choice(String.valueOf(months), messages.get("funds.loan.every", months)))
                        .toList(),
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("funds/loans/new")
    public Response take() {
        return form.submit(
                () -> pages.done(url(loans.take(form.as(NewLoan.class)).result()), "funds.loan.done"), this::blank);
    }

    @GET
    @Path("funds/loans/{number}")
    public Response one(@RestPath String number) {
        Loan loan = loans.get(FundForms.number(number));
        return listings.respond(
                "loan-" + number, loan.remaining(), scheduleColumns(), schedule -> page(loan, schedule));
    }

    @GET
    @Path("funds/loans/{number}/repay")
    public TemplateInstance repayment(@RestPath String number) {
        caller.requireWrite(ACCOUNTANT);
        Loan loan = loans.get(FundForms.number(number));
        return new RepaymentForm(
                loan,
                loan.payableOn(caller.today()),
                accounts.choices(),
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("funds/loans/{number}/repay")
    public Response repay(@RestPath String number) {
        return form.submit(
                () -> {
                    FundMovement paid = loans.repay(FundForms.number(number), form.as(NewRepayment.class))
                            .result();
                    return pages.done(
                            pages.url("funds", "loans", number),
                            "funds.loan.repaid",
                            paid.principal(),
                            paid.interest());
                },
                () -> repayment(number));
    }

    private TemplateInstance page(Loan loan, Listing schedule) {
        return new OneLoan(
                loan,
                schedule,
                loan.next().filter(due -> due.dueOn().isBefore(caller.today())).isPresent(),
                Text.of(words(loan.terms().method())));
    }

    private static List<Column<RepaymentSchedule.Due>> scheduleColumns() {
        return List.of(
                Column.text("funds.loan.dueOn", RepaymentSchedule.Due::dueOn),
                Column.figure("funds.loan.payment", RepaymentSchedule.Due::getPayment),
                Column.figure("funds.loan.principal", RepaymentSchedule.Due::principal),
                Column.figure("funds.loan.interest", RepaymentSchedule.Due::interest),
                Column.figure("funds.loan.owedAfter", RepaymentSchedule.Due::owedAfter));
    }

    private static String words(RepaymentMethod method) {
        return method == RepaymentMethod.EQUAL_INSTALMENTS
                ? "funds.loan.equalInstalments"
                : "funds.loan.equalPrincipal";
    }

    private String url(Loan loan) {
        return pages.url("funds", "loans", loan.number());
    }
}
