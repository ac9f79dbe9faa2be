package org.tailrace.collections.plans;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customers;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Arrears")
class PlansResource {
    private final PaymentPlans plans;
    private final Customers customers;
    private final PlanPdf pdf;

    PlansResource(PaymentPlans plans, Customers customers, PlanPdf pdf) {
        this.plans = plans;
        this.customers = customers;
        this.pdf = pdf;
    }

    @POST
    @Path("payment-plans")
    @Operation(summary = "Agree a plan to pay a customer's arrears by instalments")
    public RestResponse<PlanAgreement> agree(NewPlan plan) {
        return Api.reply(plans.agree(plan));
    }

    @GET
    @Path("payment-plans")
    @Operation(summary = "List payment plans, newest first")
    public Slice<PaymentPlan> list(@RestQuery @Nullable String account, @BeanParam Cursor cursor) {
        return cursor.sliceOf(account == null ? plans.all() : plans.of(customers.get(Inputs.text(account))));
    }

    @GET
    @Path("payment-plans/{number}")
    @Operation(summary = "Get a payment plan and how it stands")
    public PaymentPlan get(@RestPath long number) {
        return plans.get(number);
    }

    @GET
    @Path("payment-plans/{number}/pdf")
    @Operation(summary = "Print a payment plan for signing")
    public Response print(@RestPath long number) {
        return pdf.download(plans.get(number).agreement());
    }

    @POST
    @Path("payment-plans/{number}/end")
    @Operation(summary = "End a payment plan")
    public PaymentPlan end(@RestPath long number, Reason reason) {
        return plans.end(number, reason);
    }
}
