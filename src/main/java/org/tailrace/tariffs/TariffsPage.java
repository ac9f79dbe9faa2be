package org.tailrace.tariffs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.approvals.Approval;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class TariffsPage {
    @CheckedTemplate(basePath = "tariffs")
    record TariffList(Listing listing, List<Approval> waiting, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "tariffs")
    record OneTariff(
            DatedTariff shown,
            List<DatedTariff> versions,
            List<Approval> waiting,
            List<SampleBill> bills,
            String currency)
            implements TemplateInstance {}

    private final TariffHistory history;
    private final SampleBills samples;
    private final Listings listings;
    private final Pages pages;
    private final Caller caller;

    TariffsPage(TariffHistory history, SampleBills samples, Listings listings, Pages pages, Caller caller) {
        this.history = history;
        this.samples = samples;
        this.listings = listings;
        this.pages = pages;
        this.caller = caller;
    }

    /** A code that is also the name of a page goes in capitals, which find the same tariff. */
    static String url(Pages pages, String code) {
        return pages.url(
                "tariffs", code.equals("new") || code.equals("samples") ? code.toUpperCase(Locale.ROOT) : code);
    }

    @GET
    @Path("tariffs")
    public Response list() {
        List<Column<DatedTariff>> columns = List.of(
                Column.link("tariffs.code", DatedTariff::code, tariff -> url(pages, tariff.code())),
                Column.text("tariffs.name", DatedTariff::name),
                Column.text("tariffs.state", DatedTariff::state),
                Column.text("tariffs.from", DatedTariff::validFrom),
                Column.text("tariffs.prices", tariff -> String.join(" ", tariff.inWords())));
        return listings.respond(
                "tariffs",
                history.all().stream().filter(DatedTariff::isCurrent).toList(),
                columns,
                listing -> new TariffList(
                        listing, history.waiting(), caller.scheme().currency()));
    }

    @GET
    @Path("tariffs/{tariff}")
    public TemplateInstance one(@RestPath String tariff) {
        List<DatedTariff> versions = history.of(tariff);
        DatedTariff shown = versions.stream()
                .filter(version -> version.state() == DatedTariff.State.IN_FORCE)
                .findFirst()
                .orElse(versions.get(0));
        return new OneTariff(
                shown,
                versions,
                history.waitingFor(tariff),
                samples.of(shown.prices(), null),
                caller.scheme().currency());
    }
}
