package org.tailrace.schemes;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Schemes")
class SchemeSettingsResource {
    private final SchemeSettings settings;
    private final Caller caller;

    SchemeSettingsResource(SchemeSettings settings, Caller caller) {
        this.settings = settings;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "A scheme's details and settings")
    public SchemeDetails details() {
        return SchemeDetails.of(caller.scheme());
    }

    @PUT
    @Path("settings")
    @Operation(summary = "Change the name, address, phone, date order or smallest coin")
    public SchemeDetails change(SchemeChange change) {
        return settings.change(change);
    }

    @POST
    @Path("four-eyes")
    @Operation(summary = "Turn the two-person rule on, or ask to turn it off")
    public RestResponse<FourEyesOutcome> setFourEyes(FourEyesChange change) {
        return Api.reply(settings.setFourEyes(change));
    }
}
