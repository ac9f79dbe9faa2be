package org.tailrace.maintenance.checks;

import static java.util.Objects.requireNonNullElse;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.maintenance.plans.PlanItem;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.attachments.Attachments;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;

/** The checklist as it is filled in on a phone. */
@Page
@Path(Page.SCHEME)
class FillPage {
    /** A question with the names of its fields, and the heading that it begins, if it does. */
    public record Box(
            BlankChecklist.Question question,
            PlanItem item,
            @Nullable String heading,
            int index) {
        public String field(String name) {
            return "answers[" + index + "]." + name;
        }

        public String photo() {
            return "photo" + item.key();
        }
    }

    record Loaded(@Nullable Integer version) {}

    @CheckedTemplate(basePath = "maintenance")
    record FillChecklist(BlankChecklist blank, List<Box> boxes, LocalDate today, int megabytes)
            implements TemplateInstance {}

    private final Checklists checklists;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    FillPage(Checklists checklists, Form form, Pages pages, Caller caller) {
        this.checklists = checklists;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("maintenance/plans/{plan}/fill")
    public TemplateInstance blank(@RestPath long plan) {
        caller.requireWrite(TECHNICIAN);
        // Shown again after a refusal, it keeps the wording that the answers were given to.
        BlankChecklist blank = checklists.blank(plan, form.as(Loaded.class).version());
        List<Box> boxes = new ArrayList<>();
        String place = null;
        for (BlankChecklist.Question question : blank.items()) {
            PlanItem item = question.asked();
            boxes.add(new Box(question, item, Objects.equals(place, item.place()) ? null : item.place(), boxes.size()));
            place = item.place();
        }
        return new FillChecklist(blank, boxes, caller.today(), Attachments.MOST_MEGABYTES);
    }

    @POST
    @Path("maintenance/plans/{plan}/fill")
    public Response submit(@RestPath long plan) {
        return form.submit(
                () -> {
                    NewChecklist filled = form.as(NewChecklist.class);
                    Map<Integer, Upload> photos = new TreeMap<>();
                    for (NewChecklist.Answer answer :
                            requireNonNullElse(filled.answers(), List.<NewChecklist.Answer>of())) {
                        form.upload("photo" + answer.item()).ifPresent(photo -> photos.put(answer.item(), photo));
                    }
                    Checklist checklist = checklists.submit(filled, photos);
                    return pages.done(
                            pages.url("maintenance", "checklists", checklist.number()),
                            "checklists.saved",
                            checklist.workOrders().size());
                },
                () -> blank(plan));
    }
}
