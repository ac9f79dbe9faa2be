package org.tailrace.customers.charges;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.Customer;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class ChargePage {
    @CheckedTemplate(basePath = "customers")
    record AddCharge(Customer customer, LocalDate today, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record CancelCharge(Customer customer, List<Choice> charges) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record ChargeDeposit(Customer customer, LocalDate today, String currency) implements TemplateInstance {}

    private final AccountCharges charges;
    private final ChargeCancellations cancellations;
    private final CustomerForms forms;
    private final Form form;
    private final Messages messages;
    private final Caller caller;

    ChargePage(
            AccountCharges charges,
            ChargeCancellations cancellations,
            CustomerForms forms,
            Form form,
            Messages messages,
            Caller caller) {
        this.charges = charges;
        this.cancellations = cancellations;
        this.forms = forms;
        this.form = form;
        this.messages = messages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/charge")
    public TemplateInstance charging(@RestPath String account) {
        return new AddCharge(
                forms.about(account), caller.today(), caller.scheme().currency());
    }

    @POST
    @Path("customers/{account}/charge")
    public Response charge(@RestPath String account) {
        return form.submit(
                () -> {
                    charges.charge(account, form.as(OneOffCharge.class));
                    return forms.done(account, "customers.charge.done");
                },
                () -> charging(account));
    }

    @GET
    @Path("customers/{account}/charge/cancel")
    public TemplateInstance cancelling(@RestPath String account) {
        Customer customer = forms.about(account);
        return new CancelCharge(
                customer,
                cancellations.standing(customer).stream()
                        .map(line -> new Choice(
                                String.valueOf(line.entry()),
                                messages.get(
                                        "customers.charge.cancel.choice", line.memo(), line.amount(), line.date())))
                        .toList());
    }

    @POST
    @Path("customers/{account}/charge/cancel")
    public Response cancel(@RestPath String account) {
        return form.submit(
                () -> forms.done(
                        account,
                        cancellations
                                .request(account, form.as(WrongCharge.class))
                                .result()
                                .outcome()),
                () -> cancelling(account));
    }

    @GET
    @Path("customers/{account}/deposit")
    public TemplateInstance deposit(@RestPath String account) {
        return new ChargeDeposit(
                forms.about(account), caller.today(), caller.scheme().currency());
    }

    @POST
    @Path("customers/{account}/deposit")
    public Response chargeDeposit(@RestPath String account) {
        return form.submit(
                () -> {
                    charges.chargeDeposit(account, form.as(DatedAmount.class));
                    return forms.done(account, "customers.charge.done");
                },
                () -> deposit(account));
    }
}
