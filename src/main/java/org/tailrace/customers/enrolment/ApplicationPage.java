package org.tailrace.customers.enrolment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.rating.Terms;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerDetails;
import org.tailrace.customers.Enrolments;
import org.tailrace.customers.forms.CustomerChoices;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.requests.Reason;

@Page
@Path(Page.SCHEME)
class ApplicationPage {
    private static final CustomerDetails BLANK = CustomerDetails.named("");

    @CheckedTemplate(basePath = "customers")
    record Apply(String account, CustomerDetails details, Terms terms, CustomerChoices choices)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record AddConnected(String account, CustomerDetails details, Terms terms, CustomerChoices choices, Scheme scheme)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record Decline(Customer customer) implements TemplateInstance {}

    private final Applications applications;
    private final Enrolments enrolments;
    private final CustomerForms forms;
    private final Form form;
    private final Caller caller;

    ApplicationPage(Applications applications, Enrolments enrolments, CustomerForms forms, Form form, Caller caller) {
        this.applications = applications;
        this.enrolments = enrolments;
        this.forms = forms;
        this.form = form;
        this.caller = caller;
    }

    // Neither form is below "customers", where any word could be somebody's account.
    @GET
    @Path("enrol/application")
    public TemplateInstance application() {
        CustomerChoices choices = forms.choices();
        return new Apply(enrolments.nextAccount(), BLANK, firstTerms(choices), choices);
    }

    @POST
    @Path("enrol/application")
    public Response apply() {
        return form.submit(
                () -> forms.done(
                        applications
                                .apply(form.as(NewApplication.class))
                                .result()
                                .account(),
                        "customers.apply.done"),
                this::application);
    }

    @GET
    @Path("enrol/connected")
    public TemplateInstance connected() {
        CustomerChoices choices = forms.choices();
        return new AddConnected(enrolments.nextAccount(), BLANK, firstTerms(choices), choices, caller.scheme());
    }

    @POST
    @Path("enrol/connected")
    public Response add() {
        return form.submit(
                () -> forms.done(
                        applications
                                .addConnected(form.as(ConnectedCustomer.class))
                                .result()
                                .account(),
                        "customers.add.done"),
                this::connected);
    }

    @GET
    @Path("customers/{account}/decline")
    public TemplateInstance declining(@RestPath String account) {
        return new Decline(forms.about(account));
    }

    @POST
    @Path("customers/{account}/decline")
    public Response decline(@RestPath String account) {
        return form.submit(
                () -> {
                    applications.decline(account, form.as(Reason.class));
                    return forms.done(account, "customers.decline.done");
                },
                () -> declining(account));
    }

    /** Where there are several tariffs, the clerk must choose. */
    private static Terms firstTerms(CustomerChoices choices) {
        return Terms.of(choices.tariffs().size() == 1 ? choices.tariffs().get(0).value() : "");
    }
}
