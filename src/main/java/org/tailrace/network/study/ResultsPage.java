package org.tailrace.network.study;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.loadflow.Phase;
import org.tailrace.network.Shown;
import org.tailrace.network.Wiring;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.LineChart;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

/** The load flow's results as lists, and the profile along a line. */
@Page
@Path(Page.SCHEME)
class ResultsPage {
    /** The texts are message keys. */
    @CheckedTemplate(basePath = "network")
    record Results(String title, String help, String nothing, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record ProfileView(String to, List<String> nodes, String hour, List<Choice> hours, LineChart chart, Listing listing)
            implements TemplateInstance {}

    private final Studies studies;
    private final StudyPdf pdf;
    private final Measurements measurements;
    private final Listings listings;
    private final Pages pages;

    ResultsPage(Studies studies, StudyPdf pdf, Measurements measurements, Listings listings, Pages pages) {
        this.studies = studies;
        this.pdf = pdf;
        this.measurements = measurements;
        this.listings = listings;
        this.pages = pages;
    }

    @GET
    @Path("network/voltages")
    public Response voltages() {
        return listings.respond(
                "voltages",
                CustomerVoltage.of(DayFlows.solve(studies.situation())),
                List.of(
                        Column.link(
                                "customers.name",
                                CustomerVoltage::name,
                                each -> pages.url("customers", each.account())),
                        Column.text("customers.account", CustomerVoltage::account),
                        Column.link("customers.node", CustomerVoltage::node, each -> profileUrl(each.node())),
                        Column.text("customers.phase", CustomerVoltage::phase),
                        Column.figure("network.lowestVolts", each -> Figures.rounded(each.lowestVolts(), 1)),
                        Column.text("network.hour", each -> Shown.hour(each.hour())),
                        Column.figure("network.highestVolts", each -> Figures.rounded(each.highestVolts(), 1)),
                        Column.text("network.withinLimits", CustomerVoltage::withinLimits)),
                listing -> new Results("network.voltages", "network.voltages.help", "network.voltages.empty", listing));
    }

    @GET
    @Path("network/left-out")
    public Response leftOut() {
        return listings.respond(
                "left-out",
                studies.situation().leftOut(),
                List.of(Column.link(
                        "platform.what",
                        why -> why,
                        why -> pages.url("customers", why.values().get(0), "place"))),
                listing -> new Results("network.leftOut", "network.leftOut.help", "network.leftOut.empty", listing));
    }

    @GET
    @Path("network/loading")
    public Response loading() {
        return listings.respond(
                "loading",
                BranchLoading.of(DayFlows.solve(studies.situation())),
                List.of(
                        Column.link(
                                "network.name",
                                BranchLoading::name,
                                each -> pages.url("network", "part") + "?kind="
                                        + each.kind().word() + "&name=" + Pages.encode(each.name())),
                        Column.text("network.kind", BranchLoading::kind),
                        Column.figure("network.mostAmps", each -> Figures.rounded(each.amps(), 1)),
                        Column.figure("network.loadingPercent", each -> Shown.roundedOrNull(each.percent(), 0)),
                        Column.figure("network.lossKwh", each -> Figures.rounded(each.lossKwhPerDay(), 2))),
                listing -> new Results("network.loading", "network.loading.help", "network.parts.empty", listing));
    }

    @GET
    @Path("network/faults")
    public Response faults() {
        return listings.respond(
                "faults",
                Protection.weakest(studies.situation().wiring()),
                List.of(
                        Column.text(
                                "network.switchName",
                                each -> requireNonNullElse(each.guard(), Text.of("network.fault.noGuard"))),
                        Column.text("network.fault.where", Protection::node),
                        Column.figure("network.fault.amps", each -> Figures.rounded(each.faultAmps(), 0)),
                        Column.figure("network.tripAmps", each -> Shown.roundedOrNull(each.tripAmps(), 0)),
                        Column.text("network.fault.cleared", each -> each.guard() != null && !each.fails())),
                listing -> new Results("network.faults", "network.faults.help", "network.parts.empty", listing));
    }

    @GET
    @Path("network/report")
    public Response print() {
        return pdf.print();
    }

    @GET
    @Path("network/profile")
    public Response profile() {
        DayFlows flows = DayFlows.solve(studies.situation());
        Wiring wiring = flows.situation().wiring();
        int hour = StudyResource.hour(pages.query("hour"), flows::worstHour);
        String to = wiring.name(
                pages.query("to").isEmpty()
                        ? IntStream.range(0, wiring.feeder().live())
                                .boxed()
                                .min(Comparator.comparingDouble(place -> flows.poleLowest(place, hour)))
                                .orElseThrow()
                        : wiring.place(pages.query("to")));
        Profile profile = Profile.of(flows, to, hour);
        Map<String, Measurement> latest = measurements.beside(flows).stream()
                .collect(Collectors.toMap(Measurement::node, read -> read, (newer, older) -> newer));
        return listings.respond(
                "profile",
                profile.stops(),
                List.of(
                        Column.text("customers.node", Profile.Stop::node),
                        Column.figure("network.profile.metres", stop -> Figures.rounded(stop.metres(), 0)),
                        Column.figure(
                                "network.profile.a",
                                stop -> Shown.roundedOrNull(stop.volts().get(Phase.A), 1)),
                        Column.figure(
                                "network.profile.b",
                                stop -> Shown.roundedOrNull(stop.volts().get(Phase.B), 1)),
                        Column.figure(
                                "network.profile.c",
                                stop -> Shown.roundedOrNull(stop.volts().get(Phase.C), 1)),
                        Column.text("network.profile.measured", stop -> measured(latest.get(stop.node())))),
                listing -> new ProfileView(
                        to,
                        wiring.nodesByName(),
                        String.valueOf(hour),
                        Shown.hours(),
                        profile.chart(flows.situation().rules()),
                        listing));
    }

    private static @Nullable Text measured(@Nullable Measurement read) {
        return read == null
                ? null
                : Text.of(
                        "network.profile.reading",
                        Shown.plain(read.volts()),
                        read.phase(),
                        Shown.hour(read.hour()),
                        read.date());
    }

    private String profileUrl(String node) {
        return pages.url("network", "profile") + "?to=" + Pages.encode(node);
    }
}
