package org.tailrace.closing.verification;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class VerifyPage {
    @CheckedTemplate(basePath = "closing")
    record Verify(@Nullable Verification found, Instant now) implements TemplateInstance {}

    private final Verifier verifier;
    private final Form form;
    private final Caller caller;

    VerifyPage(Verifier verifier, Form form, Caller caller) {
        this.verifier = verifier;
        this.form = form;
        this.caller = caller;
    }

    @GET
    @Path("verify")
    public TemplateInstance blank() {
        if (!caller.mayRead(ACCOUNTANT)) {
            throw Refusal.forbidden("platform.access.forbidden");
        }
        return new Verify(null, caller.now());
    }

    /** It changes nothing, but it reads every record, so it waits to be asked. */
    @POST
    @Path("verify")
    public Response verify() {
        return form.submit(
                () -> Pages.html(200, new Verify(verifier.verify(form.text("fingerprint")), caller.now())),
                this::blank);
    }
}
