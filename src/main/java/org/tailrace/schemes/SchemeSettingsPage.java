package org.tailrace.schemes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.Approvals;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.DateOrder;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class SchemeSettingsPage {
    @CheckedTemplate(basePath = "schemes")
    record SettingsForm(
            SchemeDetails details,
            String currency,
            List<DateOrder> dateOrders,
            boolean alone,
            @Nullable Approval waiting)
            implements TemplateInstance {}

    private final SchemeSettings settings;
    private final Approvals approvals;
    private final Caller caller;
    private final Form form;
    private final Pages pages;

    SchemeSettingsPage(SchemeSettings settings, Approvals approvals, Caller caller, Form form, Pages pages) {
        this.settings = settings;
        this.approvals = approvals;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("settings")
    public TemplateInstance show() {
        return new SettingsForm(
                SchemeDetails.of(caller.scheme()),
                WorldChoices.currencyName(caller.scheme().currency()),
                List.of(DateOrder.values()),
                !approvals.hasSecondPerson(),
                settings.waitingToTurnOff().orElse(null));
    }

    @POST
    @Path("settings")
    public Response change() {
        return form.submit(
                () -> {
                    settings.change(form.as(SchemeChange.class));
                    return pages.done(pages.url("settings"), "schemes.settings.saved");
                },
                this::show);
    }

    @POST
    @Path("four-eyes")
    public Response setFourEyes() {
        return form.submit(
                () -> {
                    Approval approval = settings.setFourEyes(form.as(FourEyesChange.class))
                            .result()
                            .approval();
                    return pages.done(
                            pages.url("settings"), approval == null ? "schemes.settings.saved" : approval.outcome());
                },
                this::show);
    }
}
