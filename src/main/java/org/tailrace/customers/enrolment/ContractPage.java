package org.tailrace.customers.enrolment;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class ContractPage {
    @CheckedTemplate(basePath = "customers")
    record SignContract(Customer customer, LocalDate today, String currency) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record CancelContract(Customer customer) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record Connect(
            Customer customer,
            LocalDate today,
            @Nullable BigDecimal owed,
            @Nullable Text objection) implements TemplateInstance {}

    private final Contracts contracts;
    private final ContractCancellations cancellations;
    private final ContractPdf pdf;
    private final Receivables receivables;
    private final CustomerForms forms;
    private final Form form;
    private final Caller caller;

    ContractPage(
            Contracts contracts,
            ContractCancellations cancellations,
            ContractPdf pdf,
            Receivables receivables,
            CustomerForms forms,
            Form form,
            Caller caller) {
        this.contracts = contracts;
        this.cancellations = cancellations;
        this.pdf = pdf;
        this.receivables = receivables;
        this.forms = forms;
        this.form = form;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/contract")
    public TemplateInstance signing(@RestPath String account) {
        return new SignContract(
                forms.about(account), caller.today(), caller.scheme().currency());
    }

    @POST
    @Path("customers/{account}/contract")
    public Response sign(@RestPath String account) {
        return form.submit(
                () -> {
                    contracts.sign(account, form.as(NewContract.class));
                    return forms.done(account, "customers.contract.done");
                },
                () -> signing(account));
    }

    @GET
    @Path("customers/{account}/contract/pdf")
    public Response print(@RestPath String account) {
        return pdf.of(account);
    }

    @GET
    @Path("customers/{account}/contract/cancel")
    public TemplateInstance cancelling(@RestPath String account) {
        return new CancelContract(forms.about(account));
    }

    @POST
    @Path("customers/{account}/contract/cancel")
    public Response cancel(@RestPath String account) {
        return form.submit(
                () -> forms.done(
                        account,
                        cancellations
                                .request(account, form.as(Reason.class))
                                .result()
                                .outcome()),
                () -> cancelling(account));
    }

    @GET
    @Path("customers/{account}/connect")
    public TemplateInstance connecting(@RestPath String account) {
        Customer customer = forms.about(account);
        BigDecimal owed = receivables.standing(customer.id()).balance();
        return new Connect(
                customer,
                caller.today(),
                caller.rounding().isWorthChasing(owed) ? owed : null,
                contracts.objection(account).orElse(null));
    }

    @POST
    @Path("customers/{account}/connect")
    public Response connect(@RestPath String account) {
        return form.submit(
                () -> {
                    contracts.connect(account, form.as(NewConnection.class));
                    return forms.done(account, "customers.connect.done");
                },
                () -> connecting(account));
    }
}
