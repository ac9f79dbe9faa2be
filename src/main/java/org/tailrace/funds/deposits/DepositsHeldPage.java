package org.tailrace.funds.deposits;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class DepositsHeldPage {
    @CheckedTemplate(basePath = "funds")
    record DepositList(Listing listing, BigDecimal total, BigDecimal atHand, boolean uncovered)
            implements TemplateInstance {}

    private final DepositsHeld deposits;
    private final Listings listings;
    private final Pages pages;

    DepositsHeldPage(DepositsHeld deposits, Listings listings, Pages pages) {
        this.deposits = deposits;
        this.listings = listings;
        this.pages = pages;
    }

    @GET
    @Path("funds/deposits")
    public Response list() {
        List<Column<DepositsHeld.Held>> columns = List.of(
                Column.link(
                        "funds.account", DepositsHeld.Held::account, held -> pages.url("customers", held.account())),
                Column.text("funds.name", DepositsHeld.Held::name),
                Column.text("funds.state", DepositsHeld.Held::status),
                Column.figure("funds.deposits.deposit", DepositsHeld.Held::deposit),
                Column.figure("funds.deposits.owes", DepositsHeld.Held::balance));
        BigDecimal total = deposits.total();
        BigDecimal atHand = deposits.moneyAtHand();
        return listings.respond(
                "deposits",
                deposits.all(),
                columns,
                listing -> new DepositList(listing, total, atHand, total.signum() > 0 && atHand.compareTo(total) < 0));
    }
}
