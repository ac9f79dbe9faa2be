package org.tailrace.customers.changes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.ConnectionRules;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerSettings;
import org.tailrace.customers.Disconnection;
import org.tailrace.customers.Reconnection;
import org.tailrace.customers.Supplies;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.ledger.Receivables;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class SupplyPage {
    @CheckedTemplate(basePath = "customers")
    record Disconnect(Customer customer, LocalDate today, List<Disconnection.Cause> causes)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record Reconnect(
            Customer customer,
            LocalDate today,
            BigDecimal fee,
            String currency,
            @Nullable BigDecimal owed) implements TemplateInstance {}

    @CheckedTemplate(basePath = "customers")
    record Rules(ConnectionRules rules, String currency) implements TemplateInstance {}

    private final Supplies supplies;
    private final CustomerSettings settings;
    private final Receivables receivables;
    private final CustomerForms forms;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    SupplyPage(
            Supplies supplies,
            CustomerSettings settings,
            Receivables receivables,
            CustomerForms forms,
            Form form,
            Pages pages,
            Caller caller) {
        this.supplies = supplies;
        this.settings = settings;
        this.receivables = receivables;
        this.forms = forms;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/disconnect")
    public TemplateInstance disconnecting(@RestPath String account) {
        Customer customer = forms.about(account);
        return new Disconnect(
                customer,
                caller.today(),
                Arrays.stream(Disconnection.Cause.values())
                        .filter(cause -> cause != Disconnection.Cause.DEBT || !customer.isProtected())
                        .toList());
    }

    @POST
    @Path("customers/{account}/disconnect")
    public Response disconnect(@RestPath String account) {
        return form.submit(
                () -> {
                    supplies.disconnect(account, form.as(Disconnection.class));
                    return forms.done(account, "customers.disconnect.done");
                },
                () -> disconnecting(account));
    }

    @GET
    @Path("customers/{account}/reconnect")
    public TemplateInstance reconnecting(@RestPath String account) {
        Customer customer = forms.about(account);
        BigDecimal owed = receivables.standing(customer.id()).balance();
        return new Reconnect(
                customer,
                caller.today(),
                settings.get().reconnectionFee(),
                caller.scheme().currency(),
                caller.rounding().isWorthChasing(owed) ? owed : null);
    }

    @POST
    @Path("customers/{account}/reconnect")
    public Response reconnect(@RestPath String account) {
        return form.submit(
                () -> {
                    supplies.reconnect(account, form.as(Reconnection.class));
                    return forms.done(account, "customers.reconnect.done");
                },
                () -> reconnecting(account));
    }

    @GET
    @Path("connection-rules")
    public TemplateInstance rules() {
        caller.requireWrite();
        return new Rules(settings.get(), caller.scheme().currency());
    }

    @POST
    @Path("connection-rules")
    public Response changeRules() {
        return form.submit(
                () -> {
                    settings.change(form.as(ConnectionRules.class));
                    return pages.done(pages.url("connection-rules"), "customers.saved");
                },
                this::rules);
    }
}
