package org.tailrace.plant.pages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Governor;
import org.tailrace.calc.hydro.PipeMaterial;
import org.tailrace.calc.hydro.TurbineType;
import org.tailrace.plant.PipeFitting;
import org.tailrace.plant.PlantData;
import org.tailrace.plant.Plants;
import org.tailrace.plant.check.LoadChecks;
import org.tailrace.plant.demand.PlannedLoads;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class PlantPage {
    @CheckedTemplate(basePath = "plant")
    record PlantHome(List<Section> sections, long failedChecks, boolean hasPlanned, boolean withPlanned)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record PlantDesign(List<Section> sections, String flow) implements TemplateInstance {}

    @CheckedTemplate(basePath = "plant")
    record PlantForm(
            FormRows start,
            List<Governor> governors,
            List<PipeMaterial> materials,
            List<PipeFitting.Kind> kinds,
            List<TurbineType> turbines)
            implements TemplateInstance {}

    private final Plants plants;
    private final LoadChecks checks;
    private final PlannedLoads planned;
    private final PlantPaper paper;
    private final Json json;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PlantPage(
            Plants plants,
            LoadChecks checks,
            PlannedLoads planned,
            PlantPaper paper,
            Json json,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.plants = plants;
        this.checks = checks;
        this.planned = planned;
        this.paper = paper;
        this.json = json;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("plant")
    public TemplateInstance home() {
        return plants.find()
                .map(plant -> new PlantHome(
                        LoadCheckSections.of(checks.check(withPlanned()), plant),
                        checks.design().failed(),
                        !planned.all().isEmpty(),
                        withPlanned()))
                .orElse(new PlantHome(List.of(), 0, false, false));
    }

    @GET
    @Path("plant/pdf")
    public Response pdf() {
        return paper.pdf(withPlanned());
    }

    @GET
    @Path("plant/design")
    public Response design() {
        String typed = pages.query("flow");
        return form.submit(
                () -> Pages.html(200, design(typed.isBlank() ? null : Plants.flow(typed, Inputs::typedDecimal))),
                () -> design(null));
    }

    @GET
    @Path("plant/design/edit")
    public TemplateInstance edit() {
        caller.requireWrite(TECHNICIAN);
        return new PlantForm(
                new FormRows(json, plants.find().orElse(null)),
                List.of(Governor.values()),
                List.of(PipeMaterial.values()),
                List.of(PipeFitting.Kind.values()),
                List.of(TurbineType.values()));
    }

    @POST
    @Path("plant/design/edit")
    public Response save() {
        return form.submit(
                () -> {
                    PlantData typed = form.as(PlantData.class);
                    FormRows.saving(
                            form,
                            () -> plants.put(typed.withParts(
                                    FormRows.kept(form, "penstock", typed.penstock()),
                                    FormRows.kept(form, "fittings", typed.fittings()),
                                    FormRows.kept(form, "units", typed.units()))));
                    return pages.done(pages.url("plant", "design"), "plant.saved");
                },
                this::edit);
    }

    private TemplateInstance design(@Nullable Double riverFlow) {
        List<Section> sections = new ArrayList<>();
        plants.find().ifPresent(plant -> {
            sections.add(DesignSections.losses(plant, plants.output(riverFlow), riverFlow));
            sections.add(DesignSections.curve(plant.station()));
            sections.addAll(DesignSections.checks(checks.design(), messages));
            sections.add(DesignSections.data(plant));
        });
        return new PlantDesign(sections, pages.query("flow"));
    }

    private boolean withPlanned() {
        return pages.query("planned").equals("true");
    }
}
