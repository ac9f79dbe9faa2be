package org.tailrace.costing.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.costing.inputs.StudyChange;
import org.tailrace.costing.studies.CostCover;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.StudyAdoptions;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class StudiesPage {
    @CheckedTemplate(basePath = "costing")
    record StudyList(
            Listing listing, boolean none, @Nullable Text shortfall) implements TemplateInstance {}

    @CheckedTemplate(basePath = "costing")
    record OneStep(StudyScreen screen) implements TemplateInstance {}

    private final TariffStudies studies;
    private final StudyAdoptions adoptions;
    private final CostCover cover;
    private final StudyScreens screens;
    private final StudyPaper paper;
    private final Listings listings;
    private final Form form;
    private final Pages pages;

    StudiesPage(
            TariffStudies studies,
            StudyAdoptions adoptions,
            CostCover cover,
            StudyScreens screens,
            StudyPaper paper,
            Listings listings,
            Form form,
            Pages pages) {
        this.studies = studies;
        this.adoptions = adoptions;
        this.cover = cover;
        this.screens = screens;
        this.paper = paper;
        this.listings = listings;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("studies")
    public Response list() {
        List<Column<TariffStudy>> columns = List.of(
                Column.link("costing.name", TariffStudy::name, study -> pages.url("studies", study.number())),
                Column.text("costing.number", study -> String.valueOf(study.number())),
                Column.text("costing.state", TariffStudy::state),
                Column.text("costing.startedOn", TariffStudy::startedOn),
                Column.text("costing.adopt.validFrom", TariffStudy::validFrom));
        List<TariffStudy> all = studies.all();
        return listings.respond(
                "studies",
                all,
                columns,
                listing -> new StudyList(
                        listing,
                        all.isEmpty(),
                        CostingFeature.shortfall(cover.check()).orElse(null)));
    }

    @POST
    @Path("studies")
    public Response start() {
        return pages.redirect(
                screens.url(studies.start(form.as(NewStudy.class)).result().number(), StudyStep.RUNNING));
    }

    @GET
    @Path("studies/{number}")
    public Response open(@RestPath long number) {
        return pages.redirect(
                screens.url(number, studies.get(number).isDraft() ? StudyStep.RUNNING : StudyStep.ADOPTION));
    }

    @GET
    @Path("studies/{number}/{step}")
    public TemplateInstance step(@RestPath long number, @RestPath String step) {
        return new OneStep(screens.of(number, StudyStep.at(step)));
    }

    @POST
    @Path("studies/{number}/{step}")
    public Response save(@RestPath long number, @RestPath String step) {
        StudyStep here = StudyStep.at(step);
        return form.submit(
                () -> {
                    studies.change(number, form.as(StudyChange.class));
                    return form.text("then").equals("next")
                            ? pages.redirect(screens.url(number, here.next()))
                            : pages.done(screens.url(number, here), "costing.saved");
                },
                () -> step(number, step));
    }

    @POST
    @Path("studies/{number}/fill")
    public Response fill(@RestPath long number) {
        return form.submit(
                () -> {
                    studies.fill(
                            number, form.as(StudiesResource.CostSource.class).source());
                    return pages.done(screens.url(number, StudyStep.RUNNING), "costing.saved");
                },
                () -> step(number, StudyStep.RUNNING.path()));
    }

    @POST
    @Path("studies/{number}/propose")
    public Response propose(@RestPath long number) {
        return form.submit(
                () -> pages.done(
                        screens.url(number, StudyStep.ADOPTION),
                        adoptions
                                .propose(number, form.as(StudyAdoptions.AdoptionRequest.class))
                                .result()
                                .outcome()),
                () -> step(number, StudyStep.ADOPTION.path()));
    }

    @POST
    @Path("studies/{number}/discard")
    public Response discard(@RestPath long number) {
        studies.discard(number);
        return pages.done(pages.url("studies"), "costing.discarded");
    }

    @GET
    @Path("studies/{number}/pdf")
    public Response print(@RestPath long number) {
        return paper.download(studies.worked(number));
    }
}
