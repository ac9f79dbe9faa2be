package org.tailrace.costing.web;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.billing.Bills;
import org.tailrace.costing.inputs.CostLine;
import org.tailrace.costing.inputs.FigureSource;
import org.tailrace.costing.inputs.StudyChange;
import org.tailrace.costing.studies.CostCover;
import org.tailrace.costing.studies.CostLines;
import org.tailrace.costing.studies.NewStudy;
import org.tailrace.costing.studies.PlantRegistration;
import org.tailrace.costing.studies.QuickSize;
import org.tailrace.costing.studies.StructureSize;
import org.tailrace.costing.studies.StudyAdoptions;
import org.tailrace.costing.studies.TariffStudies;
import org.tailrace.costing.studies.TariffStudy;
import org.tailrace.costing.studies.WorkedStudy;
import org.tailrace.funds.assets.FixedAsset;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.tariffs.Tariffs;

@Path(Api.SCHEME)
@Tag(name = "Tariff studies")
class StudiesResource {
    record CostSource(FigureSource source) {}

    private final TariffStudies studies;
    private final CostLines lines;
    private final PlantRegistration registration;
    private final StudyAdoptions adoptions;
    private final CostCover cover;
    private final StudyPaper paper;
    private final Bills bills;
    private final Tariffs tariffs;

    StudiesResource(
            TariffStudies studies,
            CostLines lines,
            PlantRegistration registration,
            StudyAdoptions adoptions,
            CostCover cover,
            StudyPaper paper,
            Bills bills,
            Tariffs tariffs) {
        this.studies = studies;
        this.lines = lines;
        this.registration = registration;
        this.adoptions = adoptions;
        this.cover = cover;
        this.paper = paper;
        this.bills = bills;
        this.tariffs = tariffs;
    }

    @POST
    @Path("studies")
    @Operation(summary = "Start a tariff study, filled in from the books or copied from another")
    public RestResponse<TariffStudy> start(NewStudy study) {
        return Api.reply(studies.start(study));
    }

    @GET
    @Path("studies")
    @Operation(summary = "List tariff studies, newest first")
    public Slice<TariffStudy> list(@BeanParam Cursor cursor) {
        return cursor.sliceOf(studies.all());
    }

    @GET
    @Path("studies/{number}")
    @Operation(summary = "Show a study's inputs and all its results")
    public WorkedStudy one(@RestPath long number) {
        return studies.worked(number);
    }

    @PATCH
    @Path("studies/{number}")
    @Operation(summary = "Replace parts of a draft's inputs")
    public TariffStudy change(@RestPath long number, StudyChange change) {
        return studies.change(number, change);
    }

    @DELETE
    @Path("studies/{number}")
    @Operation(summary = "Discard a draft")
    public void discard(@RestPath long number) {
        studies.discard(number);
    }

    @POST
    @Path("studies/{number}/running-costs")
    @Operation(summary = "Fill the running costs in again, from the books, the budget or the repair plan")
    public TariffStudy fill(@RestPath long number, CostSource from) {
        return studies.fill(number, from.source());
    }

    @POST
    @Path("studies/{number}/lines")
    @Operation(summary = "Add a line to the bill of quantities, or replace the one with its group and item")
    public TariffStudy putLine(@RestPath long number, CostLine line) {
        return lines.put(number, line);
    }

    @DELETE
    @Path("studies/{number}/lines")
    @Operation(summary = "Remove a line from the bill of quantities")
    public TariffStudy removeLine(@RestPath long number, @RestQuery String group, @RestQuery String item) {
        return lines.remove(number, group, item);
    }

    @POST
    @Path("studies/{number}/quick-estimate")
    @Operation(summary = "Add rough costs from kW, km and transformers")
    public TariffStudy estimate(@RestPath long number, QuickSize size) {
        return lines.estimate(number, size);
    }

    @POST
    @Path("studies/{number}/structures")
    @Operation(summary = "Add a structure's quantities, worked out from its size")
    public CostLines.SizedStructure size(@RestPath long number, StructureSize size) {
        return lines.size(number, size);
    }

    @POST
    @Path("studies/{number}/assets")
    @Operation(summary = "Add the study's plant to the asset register, leaving out what is already there")
    public Slice<FixedAsset> register(@RestPath long number, PlantRegistration.PlantBuilt built) {
        return new Slice<>(registration.register(number, built), null);
    }

    @POST
    @Path("studies/{number}/adoption")
    @Operation(summary = "Ask for a study's tariffs to be adopted; they are at once when fourEyes is false")
    public RestResponse<Approval> propose(@RestPath long number, StudyAdoptions.AdoptionRequest request) {
        return Api.reply(adoptions.propose(number, request));
    }

    @GET
    @Path("studies/{number}/pdf")
    @Operation(summary = "Print a study as a paper for the committee or a regulator")
    public Response print(@RestPath long number) {
        return paper.download(studies.worked(number));
    }

    @GET
    @Path("bills/{number}/studies")
    @Operation(summary = "List the studies behind a bill's prices")
    public Slice<TariffStudy> behind(@RestPath long number) {
        return new Slice<>(
                tariffs.studiesBehind(bills.get(number).content().working().spans()).stream()
                        .map(studies::get)
                        .toList(),
                null);
    }

    @GET
    @Path("cost-cover")
    @Operation(summary = "Say whether the books show the tariff covering its costs")
    public CostCover.Cover cover() {
        return cover.check();
    }
}
