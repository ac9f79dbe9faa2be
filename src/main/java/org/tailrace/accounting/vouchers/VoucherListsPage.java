package org.tailrace.accounting.vouchers;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.accounting.PaperFact;
import org.tailrace.ledger.Balances;
import org.tailrace.ledger.ChartOfAccounts;
import org.tailrace.ledger.LedgerAccount;
import org.tailrace.ledger.StandardAccount;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class VoucherListsPage {
    @CheckedTemplate(basePath = "accounting")
    record VoucherList(Listing listing, MonthFilter month, List<PaperFact> held, String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record SupplierList(Listing listing, BigDecimal owed, String currency) implements TemplateInstance {}

    private final VoucherBook book;
    private final VoucherPapers papers;
    private final SupplierBills suppliers;
    private final ChartOfAccounts chart;
    private final Balances balances;
    private final Listings listings;
    private final Pages pages;
    private final Caller caller;

    VoucherListsPage(
            VoucherBook book,
            VoucherPapers papers,
            SupplierBills suppliers,
            ChartOfAccounts chart,
            Balances balances,
            Listings listings,
            Pages pages,
            Caller caller) {
        this.book = book;
        this.papers = papers;
        this.suppliers = suppliers;
        this.chart = chart;
        this.balances = balances;
        this.listings = listings;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("vouchers")
    public Response vouchers() {
        MonthFilter month = MonthFilter.of(caller, pages.query("period"));
        List<MoneyVoucher> vouchers = new ArrayList<>(
                book.between(month.chosen().first(), month.chosen().last()));
        Collections.reverse(vouchers);
        Predicate<MoneyVoucher> proven = papers.proven(vouchers);
        List<Column<MoneyVoucher>> columns = List.of(
                Column.link("accounting.voucher", MoneyVoucher::number, this::url),
                Column.text("platform.date", MoneyVoucher::date),
                Column.link(
                        "accounting.kind",
                        voucher -> voucher.stands()
                                ? voucher.kind()
                                : Text.of("accounting.voucher.reversed", voucher.kind()),
                        this::url),
                Column.text("platform.who", MoneyVoucher::party),
                Column.text("accounting.purpose", VoucherListsPage::purpose),
                Column.text("accounting.proof", proven::test),
                Column.figure("platform.amount", MoneyVoucher::amount));
        return listings.respond(
                "vouchers-" + month.chosen().name(),
                vouchers,
                columns,
                listing ->
                        new VoucherList(listing, month, held(), caller.scheme().currency()));
    }

    @GET
    @Path("suppliers")
    public Response unpaid() {
        List<SupplierBills.SupplierDebt> debts = suppliers.unpaid();
        List<Column<SupplierBills.SupplierDebt>> columns = List.of(
                Column.link("accounting.supplier", debt -> debt.bill().party(), debt -> url(debt.bill())),
                Column.text("accounting.purpose", debt -> purpose(debt.bill())),
                Column.text("platform.date", debt -> debt.bill().date()),
                Column.text("accounting.dueOn", debt -> debt.bill().dueOn()),
                Column.text("accounting.suppliers.late", debt -> debt.isOverdueOn(caller.today())),
                Column.figure("platform.amount", debt -> debt.bill().amount()),
                Column.figure("accounting.suppliers.unpaid", SupplierBills.SupplierDebt::unpaid));
        BigDecimal owed = debts.stream()
                .map(SupplierBills.SupplierDebt::unpaid)
                .reduce(caller.rounding().zero(), BigDecimal::add);
        return listings.respond(
                "suppliers",
                debts,
                columns,
                listing -> new SupplierList(listing, owed, caller.scheme().currency()));
    }

    private String url(MoneyVoucher voucher) {
        return pages.url("vouchers", voucher.number());
    }

    private static Object purpose(MoneyVoucher voucher) {
        String purpose = voucher.purpose();
        return purpose == null
                ? Text.of(
                        "accounting.transfer.fromTo",
                        voucher.from().name(),
                        voucher.to().name())
                : requireNonNullElse(voucher.description(), purpose);
    }

    /** The office's accounts one by one, and the cash that is out with people as one figure. */
    private List<PaperFact> held() {
        Map<String, BigDecimal> amounts = balances.ofMoney();
        List<PaperFact> held = new ArrayList<>();
        BigDecimal withPeople = BigDecimal.ZERO;
        for (LedgerAccount account : chart.all()) {
            BigDecimal amount = amounts.getOrDefault(account.code(), BigDecimal.ZERO);
            if (account.holder() != null) {
                withPeople = withPeople.add(amount);
            } else if (amount.signum() != 0 || account.code().equals(StandardAccount.CASH_BOX.code())) {
                held.add(new PaperFact(Text.of("accounting.asIs", account.name()), amount));
            }
        }
        if (withPeople.signum() != 0) {
            held.add(new PaperFact(Text.of("accounting.cash.withPeople"), withPeople));
        }
        return held;
    }
}
