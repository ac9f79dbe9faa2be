package org.tailrace.maintenance.checks;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachment;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Maintenance")
class ChecklistsResource {
    private final Checklists checklists;
    private final DueDates dueDates;
    private final Caller caller;
    private final ChecklistLog log;
    private final ChecklistPrints prints;

    ChecklistsResource(
            Checklists checklists, DueDates dueDates, Caller caller, ChecklistLog log, ChecklistPrints prints) {
        this.prints = prints;
        this.log = log;
        this.checklists = checklists;
        this.dueDates = dueDates;
        this.caller = caller;
    }

    @GET
    @Path("checklists/due")
    @Operation(summary = "List the checklists due today, with their items, ranges and last values")
    public Slice<BlankChecklist> due(@BeanParam Cursor cursor) {
        return cursor.sliceOf(checklists.due());
    }

    @GET
    @Path("maintenance/due-dates")
    @Operation(summary = "List when each plan was last done and next falls due")
    public Slice<Due> dueDates(@BeanParam Cursor cursor) {
        return cursor.sliceOf(dueDates.all());
    }

    @GET
    @Path("maintenance/plans/{plan}/checklist")
    @Operation(summary = "Get any plan's checklist, ready to fill in")
    public BlankChecklist blank(@RestPath long plan) {
        return checklists.blank(plan, null);
    }

    @POST
    @Path("checklists")
    @Operation(summary = "Hand in a checklist against the version it was loaded with; a failed item opens a work order")
    public RestResponse<Checklist> submit(NewChecklist filled) {
        return Api.reply(checklists.submit(filled));
    }

    @GET
    @Path("maintenance/plans/{plan}/checklist/pdf")
    @Operation(summary = "Print a plan's checklist blank")
    public Response printBlank(@RestPath long plan) {
        return Downloads.pdf("blank-checklist-" + plan, prints.blank(plan));
    }

    @GET
    @Path("checklists")
    @Operation(summary = "List the checklists of a month, newest first; this month's if no period is given")
    public Slice<ChecklistLog.Round> list(@RestQuery @Nullable String period, @BeanParam Cursor cursor) {
        Period month = period == null ? caller.thisPeriod() : caller.scheme().period(period);
        return cursor.sliceOf(log.between(month.first(), month.last()));
    }

    @GET
    @Path("checklists/{number}/pdf")
    @Operation(summary = "Print a finished checklist")
    public Response print(@RestPath long number) {
        return Downloads.pdf("checklist-" + number, prints.finished(number));
    }

    @GET
    @Path("checklists/{number}")
    @Operation(summary = "Show a finished checklist in the words it was filled in against")
    public Checklist one(@RestPath long number) {
        return checklists.get(number);
    }

    @POST
    @Path("checklists/{number}/withdraw")
    @Operation(summary = "Withdraw a checklist that was entered by mistake")
    public Checklist withdraw(@RestPath long number, Reason reason) {
        return checklists.withdraw(number, reason);
    }

    @POST
    @Path("checklists/{number}/items/{item}/photos")
    @Operation(summary = "Add a photo of at most 10 MB to an item, sent as the body")
    @Consumes(MediaType.WILDCARD)
    public RestResponse<Attachment> addPhoto(
            @RestPath long number, @RestPath int item, @Context ServerRequestContext request) {
        caller.requireWrite(TECHNICIAN);
        return Api.reply(checklists.addPhoto(number, item, Attachments.received(request.getInputStream())));
    }

    @GET
    @Path("checklists/{number}/photos")
    @Operation(summary = "List a checklist's photos, by item")
    public Map<Integer, List<Attachment>> photos(@RestPath long number) {
        return checklists.photos(number);
    }

    @GET
    @Path("checklists/{number}/items/{item}/photos/{photo}")
    @Operation(summary = "Get one of an item's photos")
    public Response photo(@RestPath long number, @RestPath int item, @RestPath long photo) {
        return checklists.photo(number, item, photo);
    }
}
