package org.tailrace.prepayment.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.text.Inputs;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.practice.MeterDisplay;
import org.tailrace.prepayment.practice.PracticeAction;
import org.tailrace.prepayment.practice.PracticeMeters;

@Page
@Path(Page.SCHEME)
class PracticeMeterPage {
    private static final int LATEST = 3;
    private static final List<String> KEYS = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9");

    @CheckedTemplate(basePath = "prepayment")
    record PracticeMeter(MeterDisplay display, boolean isSts, List<TokenIssue> issues, List<String> keys)
            implements TemplateInstance {}

    private final PracticeMeters practice;
    private final PrepaidMeters prepaid;
    private final IssuedTokens issued;
    private final Form form;

    PracticeMeterPage(PracticeMeters practice, PrepaidMeters prepaid, IssuedTokens issued, Form form) {
        this.practice = practice;
        this.prepaid = prepaid;
        this.issued = issued;
        this.form = form;
    }

    @GET
    @Path("meters/{serial}/prepayment/practice")
    public TemplateInstance show(@RestPath String serial) {
        return page(practice.look(Inputs.text(serial)));
    }

    @POST
    @Path("meters/{serial}/prepayment/practice")
    public Response act(@RestPath String serial) {
        return form.submit(
                () -> Pages.html(200, page(practice.act(Inputs.text(serial), form.as(PracticeAction.class)))),
                () -> show(serial));
    }

    private TemplateInstance page(MeterDisplay display) {
        return new PracticeMeter(
                display,
                prepaid.get(display.meter()).sts() != null,
                issued.list(display.meter(), Cursor.first(LATEST)).items(),
                KEYS);
    }
}
