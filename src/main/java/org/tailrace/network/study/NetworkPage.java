package org.tailrace.network.study;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.Networks;
import org.tailrace.network.Shown;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The network's first page: how it stands, its drawing, and the way to everything else. */
@Page
@Path(Page.SCHEME)
class NetworkPage {
    private static final int MOST_LISTED = 8;

    @CheckedTemplate(basePath = "network")
    record NoNetwork() implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record Overview(
            @Nullable Headlines figures,
            List<Text> problems,
            List<Text> leftOut,
            @Nullable Drawing drawing,
            List<Choice> hours,
            String hour,
            BigDecimal limit,
            BigDecimal halfLimit,
            int mostListed)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record RulesForm(NetworkRules rules, List<String> conductors) implements TemplateInstance {}

    /** The headline figures of a network that has a solution. */
    public record Headlines(
            @Nullable BigDecimal lowestVolts,
            long outside,
            int customers,
            @Nullable BigDecimal fullestPercent,
            BigDecimal lossKwh,
            BigDecimal lossPercent) {}

    private final Networks networks;
    private final Studies studies;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    NetworkPage(Networks networks, Studies studies, Form form, Pages pages, Caller caller) {
        this.networks = networks;
        this.studies = studies;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network")
    public TemplateInstance overview() {
        NetworkRules rules = studies.rules();
        if (!networks.isEntered()) {
            return new NoNetwork();
        }
        Situation situation = studies.situation();
        DayFlows flows = null;
        List<Text> problems;
        try {
            flows = DayFlows.solve(situation);
            problems = new Problems(flows).texts();
        } catch (Refusal collapsed) {
            problems = List.of(collapsed.text());
        }
        int hour = flows == null ? 0 : StudyResource.hour(pages.query("hour"), flows::worstHour);
        return new Overview(
                flows == null ? null : figures(flows),
                problems,
                situation.leftOut(),
                situation.wiring().feeder().size() > Drawing.MOST_POLES ? null : Drawing.of(situation, flows, hour),
                Shown.hours(),
                String.valueOf(hour),
                requireNonNull(Shown.plain(rules.limitPercent())),
                requireNonNull(Shown.plain(rules.limitPercent() / 2)),
                MOST_LISTED);
    }

    @GET
    @Path("network/rules")
    public TemplateInstance rules() {
        caller.requireWrite(TECHNICIAN);
        return new RulesForm(studies.rules(), networks.get().catalogue().names());
    }

    @POST
    @Path("network/rules")
    public Response saveRules() {
        return form.submit(
                () -> {
                    studies.put(form.as(NetworkRules.class));
                    return pages.done(pages.url("network"), "network.rules.done");
                },
                this::rules);
    }

    private static Headlines figures(DayFlows flows) {
        List<CustomerVoltage> customers = CustomerVoltage.of(flows);
        double sentKwh = DayFlows.WHOLE_DAY.stream()
                .mapToDouble(hour -> flows.at(hour).sourceKw())
                .sum();
        return new Headlines(
                customers.isEmpty() ? null : Figures.rounded(customers.get(0).lowestVolts(), 0),
                customers.stream().filter(each -> !each.withinLimits()).count(),
                customers.size(),
                BranchLoading.of(flows).stream()
                        .findFirst()
                        .map(BranchLoading::percent)
                        .map(percent -> Figures.rounded(percent, 0))
                        .orElse(null),
                Figures.rounded(flows.lossKwh(), 1),
                Shown.percent(sentKwh > 0 ? flows.lossKwh() / sentKwh : 0));
    }
}
