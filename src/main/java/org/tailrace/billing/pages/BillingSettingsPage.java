package org.tailrace.billing.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.tailrace.billing.BillingOptions;
import org.tailrace.billing.BillingSettings;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class BillingSettingsPage {
    @CheckedTemplate(basePath = "billing")
    record Options(BillingSettings settings) implements TemplateInstance {}

    private final BillingOptions options;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    BillingSettingsPage(BillingOptions options, Form form, Pages pages, Caller caller) {
        this.options = options;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("billing/settings")
    public TemplateInstance show() {
        caller.requireWrite();
        return new Options(options.get());
    }

    @POST
    @Path("billing/settings")
    public Response save() {
        return form.submit(
                () -> {
                    options.change(form.as(BillingSettings.class));
                    return pages.done(pages.url("billing"), "billing.settings.saved");
                },
                this::show);
    }
}
