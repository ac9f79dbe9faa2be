package org.tailrace.billing.closing;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Register;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.customers.Enrolments;
import org.tailrace.metering.Dials;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class ClosingPage {
    @CheckedTemplate(basePath = "billing")
    record CloseAccount(
            Customer customer,
            boolean isTransfer,
            @Nullable Fitting meter,
            List<Dial> dials,
            LocalDate today,
            String nextAccount)
            implements TemplateInstance {}

    /** The field for one register's last reading. */
    public record Dial(String field, String unit) {}

    private final Closings closings;
    private final Customers customers;
    private final Enrolments enrolments;
    private final Meters meters;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    ClosingPage(
            Closings closings,
            Customers customers,
            Enrolments enrolments,
            Meters meters,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.closings = closings;
        this.customers = customers;
        this.enrolments = enrolments;
        this.meters = meters;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/close")
    public TemplateInstance show(@RestPath String account) {
        caller.requireWrite(CLERK);
        Customer customer = customers.get(account);
        Optional<Fitting> meter = meters.inPlace(customer.id());
        List<Dial> dials = meter.stream()
                .flatMap(fitting -> fitting.registers().stream()
                        .map(register -> new Dial(
                                Dials.field("last", register),
                                register == Register.TOTAL
                                        ? fitting.serial()
                                        : messages.get("billing.line.register", fitting.serial(), register))))
                .toList();
        boolean isTransfer = !pages.query("transfer").isEmpty();
        return new CloseAccount(
                customer,
                isTransfer,
                meter.orElse(null),
                dials,
                caller.today(),
                isTransfer ? enrolments.nextAccount() : "");
    }

    @POST
    @Path("customers/{account}/close")
    public Response close(@RestPath String account) {
        return form.submit(
                () -> {
                    Closing closing = form.as(Closing.class);
                    if (closing.occupant() == null && !pages.query("transfer").isEmpty()) {
                        throw Refusal.invalid("platform.input.required").at("occupant.name");
                    }
                    Closed closed = closings.close(account, closing).result();
                    String url = closed.finalBill() == null
                            ? pages.url("customers", account)
                            : pages.url("bills", closed.finalBill());
                    return pages.done(
                            url,
                            closed.newAccount() == null ? "billing.close.done" : "billing.close.transferred",
                            closed.balance(),
                            closed.newAccount());
                },
                () -> show(account));
    }
}
