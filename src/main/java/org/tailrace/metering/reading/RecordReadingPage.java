package org.tailrace.metering.reading;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.metering.Meters;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

/** One reading on any day, apart from the month's round. */
@Page
@Path(Page.SCHEME)
class RecordReadingPage {
    @CheckedTemplate(basePath = "metering")
    record RecordReading(Fitting fitting, LocalDate today) implements TemplateInstance {}

    private final Meters meters;
    private final ReadingEntries entries;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    RecordReadingPage(Meters meters, ReadingEntries entries, Form form, Pages pages, Caller caller) {
        this.meters = meters;
        this.entries = entries;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("meters/{serial}/read")
    public TemplateInstance show(@RestPath String serial) {
        caller.requireWrite(CLERK, COLLECTOR);
        List<Fitting> stays = meters.staysOf(serial);
        return new RecordReading(stays.get(stays.size() - 1), caller.today());
    }

    @POST
    @Path("meters/{serial}/read")
    public Response record(@RestPath String serial) {
        return form.submit(
                () -> {
                    StoredReading stored =
                            entries.record(form.as(NewReading.class)).result();
                    return pages.done(
                            pages.url("meters", stored.meter()),
                            "metering.reading.saved",
                            stored.period(),
                            Verdicts.sentence(stored.kwh(), stored.verdict()));
                },
                () -> show(serial));
    }
}
