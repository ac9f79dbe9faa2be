package org.tailrace.network.balance;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.network.Networks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class BalancePage {
    /** Meters and the load model are not exact, so a little always goes unexplained. */
    private static final BigDecimal WORTH_A_VISIT_PERCENT = BigDecimal.valueOf(5);

    @CheckedTemplate(basePath = "network")
    record BalanceView(
            EnergyBalance balance,
            MonthFilter months,
            Listing listing,
            List<EnergyBalance.Area> suspect,
            List<String> meters)
            implements TemplateInstance {}

    private final EnergyBalances balances;
    private final CheckMeters checkMeters;
    private final Networks networks;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    BalancePage(
            EnergyBalances balances,
            CheckMeters checkMeters,
            Networks networks,
            Listings listings,
            Form form,
            Pages pages,
            Caller caller) {
        this.balances = balances;
        this.checkMeters = checkMeters;
        this.networks = networks;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network/balance")
    public Response show() {
        EnergyBalance balance = balances.of(pages.query("period"));
        return listings.respond(
                "energy-balance-" + balance.period().name(),
                balance.areas(),
                columns(),
                listing -> page(balance, listing));
    }

    @POST
    @Path("network/balance")
    public Response record() {
        return form.submit(
                () -> {
                    CheckReading read =
                            checkMeters.record(form.as(NewCheckReading.class)).result();
                    return pages.done(
                            pages.url("network", "balance") + "?period="
                                    + read.period().name(),
                            read.kwh() == null ? "network.balance.first" : "network.balance.done",
                            read.meter(),
                            read.kwh());
                },
                () -> {
                    EnergyBalance balance = balances.of(pages.query("period"));
                    return page(balance, listings.of(balance.areas(), columns()));
                });
    }

    private TemplateInstance page(EnergyBalance balance, Listing listing) {
        return new BalanceView(
                balance,
                MonthFilter.of(caller, balance.period().name()),
                listing,
                balance.areas().stream()
                        .filter(area -> area.percent() != null && area.percent().compareTo(WORTH_A_VISIT_PERCENT) > 0)
                        .toList(),
                CheckMeters.places(networks.get()));
    }

    private static List<Column<EnergyBalance.Area>> columns() {
        return List.of(
                Column.text("network.balance.meter", EnergyBalance.Area::meter),
                Column.figure(
                        "network.balance.check",
                        area -> requireNonNullElse(
                                area.checkKwh(),
                                Text.of(
                                        area.reading() == null
                                                ? "network.balance.notRead"
                                                : "network.balance.noStart"))),
                Column.figure("network.balance.passedOn", EnergyBalance.Area::passedOnKwh),
                Column.figure("network.balance.customers", EnergyBalance.Area::customersKwh),
                Column.figure("network.balance.loss", EnergyBalance.Area::lossKwh),
                Column.figure("network.balance.unexplained", EnergyBalance.Area::unexplainedKwh),
                Column.figure("network.balance.percent", EnergyBalance.Area::percent));
    }
}
