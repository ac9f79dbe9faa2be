package org.tailrace.accounting.bank;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.accounting.vouchers.Spending;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class BankPage {
    private static final int MOST_CANDIDATES = 40;

    @CheckedTemplate(basePath = "accounting")
    record Bank(BankReconciliation bank, int readyToMatch, List<Choice> accounts, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record BankStatement(LedgerAccount account, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record OneBankLine(BankLine line, List<Choice> candidates, List<Choice> purposes, String usual, String currency)
            implements TemplateInstance {}

    private final BankReconciliations reconciliations;
    private final BankMatches matches;
    private final Spending spending;
    private final Listings listings;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    BankPage(
            BankReconciliations reconciliations,
            BankMatches matches,
            Spending spending,
            Listings listings,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.reconciliations = reconciliations;
        this.matches = matches;
        this.spending = spending;
        this.listings = listings;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("bank")
    public TemplateInstance show() {
        String account = pages.query("account").isEmpty() ? StandardAccount.BANK.code() : pages.query("account");
        return new Bank(
                reconciliations.of(account),
                reconciliations.readyToMatch(account).size(),
                reconciliations.accounts().stream().map(LedgerAccount::choice).toList(),
                caller.scheme().currency());
    }

    @POST
    @Path("bank/{account}/matches")
    public Response matchAll(@RestPath String account) {
        return pages.done(url(account), "accounting.bank.matchedNow", matches.matchAll(account));
    }

    @GET
    @Path("bank/{account}/lines")
    public Response statement(@RestPath String account) {
        List<BankLine> lines = new ArrayList<>(reconciliations.statement(account));
        Collections.reverse(lines);
        List<Column<BankLine>> columns = List.of(
                Column.link("platform.date", BankLine::date, line -> pages.url("bank", "lines", line.number())),
                Column.text("accounting.description", BankLine::words),
                Column.text("accounting.bank.inBooks", BankLine::isMatched),
                Column.figure("platform.amount", BankLine::amount),
                Column.figure("accounting.bank.balance", BankLine::balance));
        return listings.respond(
                "bank-statement",
                lines,
                columns,
                listing -> new BankStatement(reconciliations.account(account), listing));
    }

    @GET
    @Path("bank/lines/{number}")
    public TemplateInstance line(@RestPath long number) {
        BankLine line = reconciliations.line(number);
        boolean cameIn = line.amount().signum() > 0;
        List<Choice> candidates = reconciliations.candidates(number).stream()
                .limit(MOST_CANDIDATES)
                .map(entry -> new Choice(
                        String.valueOf(entry.entry()),
                        messages.get("accounting.bank.candidate", entry.amount(), entry.date(), entry.memo())))
                .toList();
        return new OneBankLine(
                line,
                candidates,
                !BankMatches.canBeBooked(line) ? List.of() : cameIn ? spending.sources() : spending.purposes(),
                (cameIn ? StandardAccount.OTHER_INCOME : StandardAccount.ADMINISTRATION).code(),
                caller.scheme().currency());
    }

    @POST
    @Path("bank/lines/{number}/match")
    public Response match(@RestPath long number) {
        return act(number, () -> matches.match(number, form.as(BankMatches.ChosenEntries.class)));
    }

    @POST
    @Path("bank/lines/{number}/unmatch")
    public Response unmatch(@RestPath long number) {
        return act(number, () -> matches.unmatch(number));
    }

    @POST
    @Path("bank/lines/{number}/voucher")
    public Response book(@RestPath long number) {
        return act(number, () -> matches.book(number, form.as(BankMatches.NewBooking.class)));
    }

    @POST
    @Path("bank/lines/{number}/removal")
    public Response remove(@RestPath long number) {
        return act(number, () -> matches.remove(number));
    }

    private Response act(long number, Runnable work) {
        String account = reconciliations.line(number).account();
        return form.submit(
                () -> {
                    work.run();
                    return pages.done(url(account), "accounting.saved");
                },
                () -> line(number));
    }

    private String url(String account) {
        return pages.url("bank") + "?account=" + Pages.encode(account);
    }
}
