package org.tailrace.costing.web;

import static org.tailrace.costing.web.InputSlot.decimal;
import static org.tailrace.costing.web.InputSlot.percent;
import static org.tailrace.costing.web.InputSlot.whole;
import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.finance.CivilStructure;
import org.tailrace.calc.finance.PlantPart;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.studies.CostLines;
import org.tailrace.costing.studies.PlantRegistration;
import org.tailrace.costing.studies.QuickSize;
import org.tailrace.costing.studies.StructureSize;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.web.InputSlot.SlotGroup;
import org.tailrace.costing.working.ConstructionCost;
import org.tailrace.funds.FundSource;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** The forms that fill a bill of quantities, and the one that carries it to the asset register. */
@Page
@Path(Page.SCHEME)
class CostLinesPage {
    @CheckedTemplate(basePath = "costing")
    record SideForm(String title, Text introduction, List<SlotGroup> groups, boolean removable, String backUrl)
            implements TemplateInstance {}

    private static final CostLine BLANK = new CostLine("", "", null, null, null, null, null, null, null, null);

    private final TariffStudies studies;
    private final CostLines lines;
    private final PlantRegistration registration;
    private final StudyScreens screens;
    private final Form form;
    private final Pages pages;
    private final Messages messages;
    private final Caller caller;

    CostLinesPage(
            TariffStudies studies,
            CostLines lines,
            PlantRegistration registration,
            StudyScreens screens,
            Form form,
            Pages pages,
            Messages messages,
            Caller caller) {
        this.studies = studies;
        this.lines = lines;
        this.registration = registration;
        this.screens = screens;
        this.form = form;
        this.pages = pages;
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Path("studies/{number}/line")
    public TemplateInstance lineForm(@RestPath long number) {
        Optional<CostLine> old = studies.get(number).inputs().lines().stream()
                .filter(line ->
                        line.group().equals(pages.query("group")) && line.item().equals(pages.query("item")))
                .findFirst();
        CostLine line = old.orElse(BLANK);
        String naming = old.isPresent() ? "hidden" : "text";
        return page(
                number,
                old.isPresent() ? "costing.line.change" : "costing.line.add",
                old.isPresent()
                        ? Text.of("costing.adopt.prices", line.group(), line.item())
                        : Text.of("costing.line.intro"),
                old.isPresent(),
                new SlotGroup(
                        "costing.line.work",
                        false,
                        List.of(
                                InputSlot.of(naming, "group", "costing.line.group", line.group(), List.of())
                                        .hinted("costing.line.groupHint"),
                                InputSlot.of(naming, "item", "costing.line.item", line.item(), List.of()),
                                InputSlot.of(
                                        "select",
                                        "part",
                                        "costing.line.part",
                                        line.buys(),
                                        List.of(PlantPart.values())),
                                decimal("quantity", "costing.line.quantity", null, line.quantity())
                                        .hinted("costing.line.quantityHint"),
                                InputSlot.of("text", "unit", "costing.line.unit", line.unit(), List.of()),
                                decimal(
                                        "price",
                                        "costing.line.price",
                                        caller.scheme().currency(),
                                        line.price()))),
                new SlotGroup(
                        "costing.line.asPercent",
                        line.percent() == null,
                        List.of(
                                percent("percent", "costing.line.percent", line.percent()),
                                InputSlot.of("text", "ofGroups", "costing.line.ofGroups", line.ofGroups(), List.of())
                                        .hinted("costing.line.ofGroupsHint"))),
                new SlotGroup(
                        "costing.more",
                        true,
                        List.of(
                                percent("foreignPercent", "costing.line.foreignPercent", line.foreignPercent()),
                                whole("lifeYears", "costing.line.lifeYears", line.lifeYears())
                                        .hinted("costing.line.lifeHint"))));
    }

    @POST
    @Path("studies/{number}/line")
    public Response saveLine(@RestPath long number) {
        return form.submit(
                () -> {
                    if (form.text("then").equals("remove")) {
                        lines.remove(number, form.text("group"), form.text("item"));
                    } else {
                        lines.put(number, form.as(CostLine.class));
                    }
                    return pages.done(back(number), "costing.saved");
                },
                () -> lineForm(number));
    }

    @GET
    @Path("studies/{number}/quick-estimate")
    public TemplateInstance quickForm(@RestPath long number) {
        String currency = caller.scheme().currency();
        return page(
                number,
                "costing.quick.title",
                Text.of("costing.quick.intro"),
                false,
                new SlotGroup(
                        "costing.quick.size",
                        false,
                        List.of(
                                decimal(
                                        "kw",
                                        "costing.sales.plantKw",
                                        null,
                                        studies.get(number).inputs().sales().plantKw()),
                                decimal("lineKm", "costing.quick.lineKm", null, BigDecimal.ZERO),
                                whole("transformers", "costing.quick.transformers", 0),
                                decimal("roadKm", "costing.quick.roadKm", null, BigDecimal.ZERO),
                                decimal(
                                        "dollarRate",
                                        "costing.quick.dollarRate",
                                        currency,
                                        currency.equals("USD") ? BigDecimal.ONE : null))));
    }

    @POST
    @Path("studies/{number}/quick-estimate")
    public Response estimate(@RestPath long number) {
        return form.submit(
                () -> {
                    lines.estimate(number, form.as(QuickSize.class));
                    return pages.done(back(number), "costing.saved");
                },
                () -> quickForm(number));
    }

    @GET
    @Path("studies/{number}/structure")
    public TemplateInstance structureForm(@RestPath long number) {
        String currency = caller.scheme().currency();
        return page(
                number,
                "costing.structure.title",
                Text.of("costing.structure.intro"),
                false,
                new SlotGroup(
                        "costing.quick.size",
                        false,
                        List.of(
                                InputSlot.of(
                                        "select",
                                        "structure",
                                        "costing.structure.which",
                                        null,
                                        List.of(CivilStructure.values())),
                                decimal("flow", "finance.Dimension.flow", null, null),
                                decimal("height", "finance.Dimension.height", null, null),
                                decimal("length", "finance.Dimension.length", null, null),
                                decimal("diameter", "finance.Dimension.diameter", null, null))),
                new SlotGroup(
                        "costing.tariff.prices",
                        false,
                        List.of(
                                decimal("excavationPrice", "costing.structure.excavationPrice", currency, null),
                                decimal("concretePrice", "costing.structure.concretePrice", currency, null),
                                decimal("steelPrice", "costing.structure.steelPrice", currency, null))));
    }

    @POST
    @Path("studies/{number}/structure")
    public Response size(@RestPath long number) {
        return form.submit(
                () -> {
                    List<String> warnings =
                            lines.size(number, form.as(StructureSize.class)).warnings();
                    return pages.done(back(number), "costing.structure.added", String.join(" ", warnings));
                },
                () -> structureForm(number));
    }

    @GET
    @Path("studies/{number}/assets")
    public TemplateInstance assetsForm(@RestPath long number) {
        List<ConstructionCost.LastingAsset> missing = registration.missing(number);
        if (missing.isEmpty()) {
            return page(number, "costing.assets.title", Text.of("costing.assets.none"), false);
        }
        String names = missing.stream()
                .map(asset -> asset.name() + " " + messages.show(asset.cost()))
                .collect(Collectors.joining("; "));
        List<Choice> sources = List.of(
                new Choice(FundSource.OPENING.word(), messages.get("costing.assets.opening")),
                new Choice(FundSource.GIFT.word(), messages.get("costing.assets.gift")));
        return page(
                number,
                "costing.assets.title",
                Text.of("costing.assets.intro", names),
                false,
                new SlotGroup(
                        "costing.assets.when",
                        false,
                        List.of(
                                InputSlot.of("date", "date", "costing.assets.date", null, List.of()),
                                InputSlot.of(
                                        "radios",
                                        "account",
                                        "costing.assets.how",
                                        FundSource.OPENING.word(),
                                        sources))));
    }

    @POST
    @Path("studies/{number}/assets")
    public Response register(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        back(number),
                        "costing.assets.added",
                        registration
                                .register(number, form.as(PlantRegistration.PlantBuilt.class))
                                .size()),
                () -> assetsForm(number));
    }

    private TemplateInstance page(
            long number, String title, Text introduction, boolean removable, SlotGroup... groups) {
        caller.requireWrite(ACCOUNTANT);
        return new SideForm(
                title,
                introduction,
                List.of(groups),
                removable,
                back(studies.get(number).number()));
    }

    private String back(long number) {
        return screens.url(number, StudyStep.CONSTRUCTION);
    }
}
