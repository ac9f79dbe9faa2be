package org.tailrace.prepayment.pages;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.ACCOUNTANT;
import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.collections.Receipt;
import org.tailrace.collections.Receipts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.PrepaidReports;
import org.tailrace.prepayment.PrepaidSales;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.tokens.TokenOutcome;
import org.tailrace.prepayment.tokens.TokenSlip;

@Page
@Path(Page.SCHEME)
class TokensPage {
    @CheckedTemplate(basePath = "prepayment")
    record TokenList(
            Listing listing,
            List<Period> periods,
            Period period,
            @Nullable PrepaidSales sales) implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record OneIssue(TokenIssue issue, @Nullable Receipt receipt, PrepaidMeter meter) implements TemplateInstance {}

    private final IssuedTokens issued;
    private final PrepaidMeters prepaid;
    private final PrepaidReports reports;
    private final Receipts receipts;
    private final TokenSlip slip;
    private final Listings listings;
    private final Caller caller;
    private final Pages pages;

    TokensPage(
            IssuedTokens issued,
            PrepaidMeters prepaid,
            PrepaidReports reports,
            Receipts receipts,
            TokenSlip slip,
            Listings listings,
            Caller caller,
            Pages pages) {
        this.issued = issued;
        this.prepaid = prepaid;
        this.reports = reports;
        this.receipts = receipts;
        this.slip = slip;
        this.listings = listings;
        this.caller = caller;
        this.pages = pages;
    }

    /** Where a request leads: to its tokens, or back to a page that says what became of it. */
    static Response after(TokenOutcome outcome, String back, Pages pages) {
        return outcome.issue() == null
                ? pages.done(back, requireNonNull(outcome.approval()).outcome())
                : pages.redirect(pages.url("tokens", outcome.issue().number()));
    }

    @GET
    @Path("tokens")
    public Response list() {
        Period period = pages.query("period").isEmpty()
                ? caller.thisPeriod()
                : caller.scheme().period(pages.query("period"));
        List<Period> periods = caller.calendar().between(caller.scheme().booksStart(), caller.thisPeriod()).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
        PrepaidSales sales = caller.mayRead(CLERK, ACCOUNTANT) ? reports.sales(period.first(), period.last()) : null;
        List<Column<TokenIssue>> columns = new ArrayList<>(List.of(
                Column.link("platform.when", TokenIssue::issuedAt, issue -> pages.url("tokens", issue.number())),
                Column.text("prepayment.meter", TokenIssue::meter),
                Column.text("prepayment.customer", TokenIssue::name),
                Column.text(
                        "platform.what",
                        issue -> issue.cancellation() == null ? issue.kind() : Text.of("prepayment.cancelled")),
                Column.text("platform.who", TokenIssue::issuedBy),
                Column.text("platform.reason", TokenIssue::reason),
                Column.figure("prepayment.kwh", TokenIssue::kwh)));
        if (sales != null) {
            columns.add(Column.figure("platform.amount", TokenIssue::amount));
        }
        return listings.respond(
                "tokens-" + period,
                issued.between(period.first(), period.last()),
                columns,
                listing -> new TokenList(listing, periods, period, sales));
    }

    @GET
    @Path("tokens/{number}")
    public TemplateInstance show(@RestPath long number) {
        TokenIssue issue = issued.get(number);
        return new OneIssue(
                issue,
                issue.receipt() == null ? null : receipts.get(issue.receipt()).printed(),
                prepaid.get(issue.meter()));
    }

    @GET
    @Path("tokens/{number}/pdf")
    public Response print(@RestPath long number, @RestQuery @Nullable String paper) {
        return slip.download(issued.get(number), paper);
    }
}
