package org.tailrace.customers.enrolment;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.approvals.Approval;
import org.tailrace.customers.Customer;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class EnrolmentResource {
    private final Applications applications;
    private final Contracts contracts;
    private final ContractCancellations cancellations;
    private final ContractPdf pdf;

    EnrolmentResource(
            Applications applications, Contracts contracts, ContractCancellations cancellations, ContractPdf pdf) {
        this.applications = applications;
        this.contracts = contracts;
        this.cancellations = cancellations;
        this.pdf = pdf;
    }

    @POST
    @Path("customers")
    @Operation(summary = "Add a customer who is already connected")
    public RestResponse<Customer> add(ConnectedCustomer customer) {
        return Api.reply(applications.addConnected(customer));
    }

    @POST
    @Path("applications")
    @Operation(summary = "Record an application for a supply; without an account, the next free one is given")
    public RestResponse<Customer> apply(NewApplication application) {
        return Api.reply(applications.apply(application));
    }

    @POST
    @Path("customers/{account}/decline")
    @Operation(summary = "Decline an application")
    public RestResponse<Customer> decline(@RestPath String account, Reason reason) {
        return Api.reply(applications.decline(account, reason));
    }

    @POST
    @Path("customers/{account}/contract")
    @Operation(summary = "Sign the contract, which charges the enrolment charges and the deposit")
    public RestResponse<SupplyContract> sign(@RestPath String account, NewContract contract) {
        return Api.reply(contracts.sign(account, contract));
    }

    @GET
    @Path("customers/{account}/contract")
    @Operation(summary = "The contract as it was signed")
    public SupplyContract contract(@RestPath String account) {
        return contracts.of(account).orElseThrow(() -> Refusal.notFound("customers.contract.none", account));
    }

    @GET
    @Path("customers/{account}/contract/pdf")
    @Operation(summary = "The contract, to print and sign")
    public Response print(@RestPath String account) {
        return pdf.of(account);
    }

    @POST
    @Path("customers/{account}/contract/cancel")
    @Operation(summary = "Ask to cancel a contract that is not yet connected")
    public RestResponse<Approval> cancel(@RestPath String account, Reason reason) {
        return Api.reply(cancellations.request(account, reason));
    }

    @POST
    @Path("customers/{account}/connect")
    @Operation(summary = "Start the supply of a customer who has a contract")
    public RestResponse<Customer> connect(@RestPath String account, NewConnection connection) {
        return Api.reply(contracts.connect(account, connection));
    }
}
