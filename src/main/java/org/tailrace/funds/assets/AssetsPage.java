package org.tailrace.funds.assets;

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
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.funds.FundAccounts;
import org.tailrace.funds.FundForms;
import org.tailrace.funds.FundSource;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class AssetsPage {
    @CheckedTemplate(basePath = "funds")
    record AssetList(Listing listing, BigDecimal cost, BigDecimal bookValue) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record AssetForm(List<Choice> accounts, LocalDate today, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record OneAsset(FixedAsset asset) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record AssetChangeForm(FixedAsset asset, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "funds")
    record DisposalForm(FixedAsset asset, List<Choice> accounts, LocalDate today, String currency)
            implements TemplateInstance {}

    private final FixedAssets assets;
    private final FundAccounts accounts;
    private final Listings listings;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    AssetsPage(FixedAssets assets, FundAccounts accounts, Listings listings, Form form, Pages pages, Caller caller) {
        this.assets = assets;
        this.accounts = accounts;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("funds/assets")
    public Response list() {
        List<Column<FixedAsset>> columns = List.of(
                Column.link("funds.asset.name", FixedAsset::name, this::url),
                Column.text("funds.asset.acquiredOn", FixedAsset::acquiredOn),
                Column.text("funds.state", FixedAsset::state),
                Column.figure("funds.asset.life", FixedAsset::lifeYears),
                Column.figure("funds.asset.cost", FixedAsset::cost),
                Column.figure("funds.asset.depreciation", FixedAsset::depreciation),
                Column.figure("funds.asset.bookValue", FixedAsset::bookValue));
        List<FixedAsset> all = assets.all();
        BigDecimal cost = inUse(all, FixedAsset::cost);
        return listings.respond(
                "assets", all, columns, listing -> new AssetList(listing, cost, inUse(all, FixedAsset::bookValue)));
    }

    @GET
    @Path("funds/assets/new")
    public TemplateInstance blank() {
        caller.requireWrite(ACCOUNTANT);
        return new AssetForm(accounts.choices(FundSource.GIFT, FundSource.OPENING), caller.today(), currency());
    }

    @POST
    @Path("funds/assets/new")
    public Response add() {
        return form.submit(
                () -> pages.done(url(assets.add(form.as(NewAsset.class)).result()), "funds.asset.added"), this::blank);
    }

    @GET
    @Path("funds/assets/{number}")
    public TemplateInstance one(@RestPath String number) {
        return new OneAsset(assets.get(FundForms.number(number)));
    }

    @GET
    @Path("funds/assets/{number}/change")
    public TemplateInstance changeForm(@RestPath String number) {
        caller.requireWrite(ACCOUNTANT);
        return new AssetChangeForm(assets.get(FundForms.number(number)), currency());
    }

    @POST
    @Path("funds/assets/{number}/change")
    public Response change(@RestPath String number) {
        return form.submit(
                () -> pages.done(
                        url(assets.change(FundForms.number(number), form.as(AssetDetails.class))), "funds.saved"),
                () -> changeForm(number));
    }

    @GET
    @Path("funds/assets/{number}/dispose")
    public TemplateInstance disposalForm(@RestPath String number) {
        caller.requireWrite(ACCOUNTANT);
        return new DisposalForm(assets.get(FundForms.number(number)), accounts.choices(), caller.today(), currency());
    }

    @POST
    @Path("funds/assets/{number}/dispose")
    public Response dispose(@RestPath String number) {
        return form.submit(
                () -> pages.done(
                        url(assets.dispose(FundForms.number(number), form.as(AssetDisposal.class))
                                .result()),
                        "funds.asset.disposed"),
                () -> disposalForm(number));
    }

    private BigDecimal inUse(List<FixedAsset> all, Function<FixedAsset, BigDecimal> figure) {
        return all.stream()
                .filter(FixedAsset::inUse)
                .map(figure)
                .reduce(caller.rounding().zero(), BigDecimal::add);
    }

    private String url(FixedAsset asset) {
        return pages.url("funds", "assets", asset.number());
    }

    private String currency() {
        return caller.scheme().currency();
    }
}
