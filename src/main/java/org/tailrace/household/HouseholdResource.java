package org.tailrace.household;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.web.Api;
import org.tailrace.platform.web.Downloads;

@Path(Api.SCHEME)
@Tag(name = "Household page")
class HouseholdResource {
    private final HouseholdLinks links;

    HouseholdResource(HouseholdLinks links) {
        this.links = links;
    }

    @GET
    @Path("household-page")
    @Operation(summary = "The address at which households' phones reach this server")
    public PageAddress address() {
        return links.address();
    }

    @PUT
    @Path("household-page")
    @Operation(summary = "Set the address for the QR codes of new bills and receipts; without one the page is off")
    public PageAddress setAddress(PageAddress address) {
        return links.setAddress(address);
    }

    @POST
    @Path("household-page/revoke")
    @Operation(summary = "Revoke every household's link")
    public RestResponse<Reason> revokeAll(Reason reason) {
        return Api.reply(links.revokeAll(reason));
    }

    @GET
    @Path("customers/{account}/link")
    @Operation(summary = "A household's link, which opens its account with no login")
    public HouseholdLink link(@RestPath String account) {
        return links.of(account);
    }

    @GET
    @Path("customers/{account}/link/pdf")
    @Produces(Downloads.PDF)
    @Operation(summary = "A household's QR code, on A6")
    public Response card(@RestPath String account) {
        return Downloads.pdf("household-link", links.card(account));
    }

    @POST
    @Path("customers/{account}/link/revoke")
    @Operation(summary = "Revoke a household's link, and give it a new one")
    public RestResponse<Reason> revoke(@RestPath String account, Reason reason) {
        return Api.reply(links.revoke(account, reason));
    }
}
