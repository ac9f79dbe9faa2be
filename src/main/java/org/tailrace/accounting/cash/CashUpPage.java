package org.tailrace.accounting.cash;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class CashUpPage {
    record Held(CashHoldings.CashHolding cash, boolean countable) {}

    @CheckedTemplate(basePath = "accounting")
    record Cash(
            List<Held> held,
            List<Cautions.CashCaution> cautions,
            List<CashHoldings.Shortage> shortages,
            Listing listing,
            MonthFilter month,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record RepaymentForm(List<Choice> people, String chosen, List<Choice> money, LocalDate today, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record NotesForm(String typed) implements TemplateInstance {}

    private final CashUp cashUp;
    private final CashCounts counts;
    private final CashHoldings holdings;
    private final Cautions cautions;
    private final Denominations denominations;
    private final MoneyAccounts money;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    CashUpPage(
            CashUp cashUp,
            CashCounts counts,
            CashHoldings holdings,
            Cautions cautions,
            Denominations denominations,
            MoneyAccounts money,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.cashUp = cashUp;
        this.counts = counts;
        this.holdings = holdings;
        this.cautions = cautions;
        this.denominations = denominations;
        this.money = money;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("cash")
    public Response overview() {
        MonthFilter month = MonthFilter.of(caller, pages.query("period"));
        List<CashCount> rows = new ArrayList<>(
                counts.between(month.chosen().first(), month.chosen().last()));
        Collections.reverse(rows);
        Function<CashCount, String> url = count -> pages.url("cash", "counts", count.number());
        List<Column<CashCount>> columns = List.of(
                Column.link("accounting.count", CashCount::number, url),
                Column.text("platform.date", CashCount::date),
                Column.link("accounting.cash.whose", CashCount::accountName, url),
                Column.figure("accounting.count.counted", CashCount::counted),
                Column.text(
                        "accounting.count.result",
                        count -> count.reversal() == null ? count.result() : Text.of("accounting.reversed")));
        List<Held> held = holdings.all().stream()
                .map(cash -> new Held(cash, cashUp.whyNot(cash).isEmpty()))
                .toList();
        return listings.respond(
                "cash-counts-" + month.chosen().name(),
                rows,
                columns,
                listing -> new Cash(
                        held,
                        cautions.all().stream()
                                .filter(Cautions.CashCaution::grave)
                                .toList(),
                        holdings.shortages(),
                        listing,
                        month,
                        caller.scheme().currency()));
    }

    @GET
    @Path("cash/repayment")
    public TemplateInstance repaymentForm() {
        caller.requireWrite(ACCOUNTANT);
        List<Choice> people = holdings.shortages().stream()
                .map(shortage -> new Choice(
                        shortage.account(),
                        messages.get("accounting.shortage.owes", shortage.person(), shortage.owed())))
                .toList();
        return new RepaymentForm(
                people,
                pages.query("account"),
                money.offered(),
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("cash/repayment")
    public Response repay() {
        return form.submit(
                () -> {
                    long number = holdings.repay(form.as(CashHoldings.NewRepayment.class))
                            .result()
                            .number();
                    return pages.done(
                            pages.url("vouchers", number), "accounting.voucher.saved", String.valueOf(number));
                },
                this::repaymentForm);
    }

    @GET
    @Path("cash/notes")
    public TemplateInstance notesForm() {
        caller.requireWrite(ACCOUNTANT);
        return new NotesForm(denominations.get().values().stream()
                .map(value -> value.stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(" ")));
    }

    @POST
    @Path("cash/notes")
    public Response setNotes() {
        return form.submit(
                () -> {
                    try {
                        denominations.set(new Denominations.NotesAndCoins(
                                Arrays.stream(form.text("values").split("[,;]?\\s+", -1))
                                        .map(Inputs::typedDecimal)
                                        .toList()));
                    } catch (Refusal refusal) {
                        throw refusal.at("values");
                    }
                    return pages.done(pages.url("cash"), "accounting.saved");
                },
                this::notesForm);
    }
}
