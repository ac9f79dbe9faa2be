package org.tailrace.customers.changes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.Customer;
import org.tailrace.customers.forms.CustomerChoices;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;

@Page
@Path(Page.SCHEME)
class AmendmentPage {
    @CheckedTemplate(basePath = "customers")
    record ChangeDetails(Customer customer, CustomerChoices choices) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record ChangeTerms(Customer customer, CustomerChoices choices, LocalDate today) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record Extend(Customer customer) implements TemplateInstance {}

    private final Amendments amendments;
    private final CustomerForms forms;
    private final Form form;
    private final Caller caller;

    AmendmentPage(Amendments amendments, CustomerForms forms, Form form, Caller caller) {
        this.amendments = amendments;
        this.forms = forms;
        this.form = form;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/details")
    public TemplateInstance details(@RestPath String account) {
        return new ChangeDetails(forms.about(account), forms.choices());
    }

    @POST
    @Path("customers/{account}/details")
    public Response changeDetails(@RestPath String account) {
        return form.submit(
                () -> {
                    amendments.changeDetails(account, form.as(DetailsChange.class));
                    return forms.done(account, "customers.saved");
                },
                () -> details(account));
    }

    @GET
    @Path("customers/{account}/terms")
    public TemplateInstance terms(@RestPath String account) {
        return new ChangeTerms(forms.about(account), forms.choices(), caller.today());
    }

    @POST
    @Path("customers/{account}/terms")
    public Response changeTerms(@RestPath String account) {
        return form.submit(
                () -> {
                    amendments.changeTerms(account, form.as(TermsChange.class));
                    return forms.done(account, "customers.saved");
                },
                () -> terms(account));
    }

    @GET
    @Path("customers/{account}/extend")
    public TemplateInstance extending(@RestPath String account) {
        return new Extend(forms.about(account));
    }

    @POST
    @Path("customers/{account}/extend")
    public Response extend(@RestPath String account) {
        return form.submit(
                () -> {
                    amendments.extend(account, form.as(SupplyExtension.class));
                    return forms.done(account, "customers.saved");
                },
                () -> extending(account));
    }
}
