package org.tailrace.mobilemoney.mpesa;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.web.OpenToAnyone;

@Path(CallbackAddresses.PATH)
@Tag(name = "Mobile money")
@OpenToAnyone
@Consumes(MediaType.WILDCARD)
@Produces(MediaType.APPLICATION_JSON)
class CallbacksResource {
    private final Callbacks callbacks;

    CallbacksResource(Callbacks callbacks) {
        this.callbacks = callbacks;
    }

    @POST
    @Path("{secret}/validation")
    @Operation(summary = "For M-Pesa, with no key: whether to let a payment go ahead")
    public Callbacks.C2bAnswer validate(@RestPath String secret, InputStream call) {
        return callbacks.validate(secret, call);
    }

    @POST
    @Path("{secret}/confirmation")
    @Operation(summary = "For M-Pesa, with no key: a payment has been made")
    public Callbacks.C2bAnswer confirm(@RestPath String secret, InputStream call) {
        return callbacks.confirm(secret, call);
    }
}
