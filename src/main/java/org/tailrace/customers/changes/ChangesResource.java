package org.tailrace.customers.changes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.customers.ConnectionRules;
import org.tailrace.customers.Customer;
import org.tailrace.customers.CustomerSettings;
import org.tailrace.customers.Disconnection;
import org.tailrace.customers.Reconnection;
import org.tailrace.customers.Supplies;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Customers")
class ChangesResource {
    private final Amendments amendments;
    private final HouseholdLanguages languages;
    private final Supplies supplies;
    private final CustomerSettings settings;

    ChangesResource(Amendments amendments, HouseholdLanguages languages, Supplies supplies, CustomerSettings settings) {
        this.languages = languages;
        this.amendments = amendments;
        this.supplies = supplies;
        this.settings = settings;
    }

    @PUT
    @Path("customers/{account}/details")
    @Operation(summary = "Replace a customer's details; what is left out is cleared")
    public Customer changeDetails(@RestPath String account, DetailsChange change) {
        return amendments.changeDetails(account, change).result();
    }

    @PUT
    @Path("customers/{account}/language")
    @Operation(summary = "Set a household's own language; without one it follows the scheme's")
    public LanguageChange changeLanguage(@RestPath String account, LanguageChange change) {
        return languages.change(account, change);
    }

    @POST
    @Path("customers/{account}/terms")
    @Operation(summary = "Change the tariff, lamps, rating or lifeline mark from a date")
    public RestResponse<Customer> changeTerms(@RestPath String account, TermsChange change) {
        return Api.reply(amendments.changeTerms(account, change));
    }

    @POST
    @Path("customers/{account}/extend")
    @Operation(summary = "Extend a temporary supply, or make it permanent")
    public RestResponse<Customer> extend(@RestPath String account, SupplyExtension extension) {
        return Api.reply(amendments.extend(account, extension));
    }

    @POST
    @Path("customers/{account}/disconnect")
    @Operation(summary = "Record a disconnection; a protected customer is never disconnected for debt")
    public RestResponse<Customer> disconnect(@RestPath String account, Disconnection cut) {
        return Api.reply(supplies.disconnect(account, cut));
    }

    @POST
    @Path("customers/{account}/reconnect")
    @Operation(summary = "Record a reconnection; without a fee, the scheme's usual one is charged")
    public RestResponse<Customer> reconnect(@RestPath String account, Reconnection back) {
        return Api.reply(supplies.reconnect(account, back));
    }

    @GET
    @Path("connection-rules")
    @Operation(summary = "The usual reconnection fee, and the conditions printed on contracts")
    public ConnectionRules rules() {
        return settings.get();
    }

    @PUT
    @Path("connection-rules")
    @Operation(summary = "Set the usual reconnection fee and the conditions of new contracts")
    public ConnectionRules changeRules(ConnectionRules rules) {
        return settings.change(rules);
    }
}
