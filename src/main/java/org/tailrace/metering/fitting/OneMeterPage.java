package org.tailrace.metering.fitting;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.COLLECTOR;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.ReadingKind;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.reading.ReadingCorrection;
import org.tailrace.metering.reading.ReadingEntries;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.metering.reading.Verdicts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Inputs;

/** A meter's stays, readings and tests, with the form that corrects its latest reading or the one in {@code ?number=}. */
@Page
@Path(Page.SCHEME)
class OneMeterPage {
    @CheckedTemplate(basePath = "metering")
    record OneMeter(
            MeterFile meter,
            List<ShownReading> lines,
            @Nullable ShownReading chosen,
            boolean isUnfolded) implements TemplateInstance {}

    /** A reading, where it is corrected, and whether the caller may. */
    public record ShownReading(StoredReading stored, String url, boolean mayCorrect) {
        public boolean isRegular() {
            return stored.kind() == ReadingKind.REGULAR;
        }

        public boolean isInitial() {
            return stored.kind() == ReadingKind.INITIAL;
        }

        public boolean isNamed() {
            return stored.register() != Register.TOTAL;
        }

        public Object use() {
            return Verdicts.sentence(stored.kwh(), stored.verdict());
        }

        public String tone() {
            return Verdicts.tone(stored.verdict());
        }
    }

    private final MeterFiles files;
    private final ReadingEntries entries;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    OneMeterPage(MeterFiles files, ReadingEntries entries, Form form, Pages pages, Caller caller) {
        this.files = files;
        this.entries = entries;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("meters/{serial}")
    public TemplateInstance show(@RestPath String serial) {
        MeterFile meter = files.of(serial);
        List<ShownReading> lines = meter.readings().stream()
                .map(reading -> new ShownReading(
                        reading,
                        pages.url("meters", serial) + "?number=" + reading.number(),
                        reading.withdrawn() == null
                                && caller.mayWrite(
                                        CLERK, reading.kind() == ReadingKind.REGULAR ? COLLECTOR : TECHNICIAN)))
                .toList();
        String asked = pages.query("number");
        // One that holds a bill up is the likeliest reason for coming here.
        Optional<ShownReading> holding = lines.stream()
                .filter(line -> line.stored().withdrawn() == null)
                .limit(meter.latest().registers().size())
                .filter(line -> line.mayCorrect() && line.stored().verdict() == Advance.Verdict.BACKWARDS)
                .findFirst();
        Optional<ShownReading> chosen = asked.isEmpty() && holding.isPresent()
                ? holding
                : lines.stream()
                        .filter(line -> line.mayCorrect()
                                && (asked.isEmpty()
                                        || asked.equals(
                                                String.valueOf(line.stored().number()))))
                        .findFirst();
        return new OneMeter(meter, lines, chosen.orElse(null), !asked.isEmpty() || holding.isPresent());
    }

    @POST
    @Path("meters/{serial}")
    public Response correct(@RestPath String serial) {
        long number = Inputs.wholeNumber(pages.query("number"));
        return form.submit(
                () -> {
                    if (!form.text("withdraw").isEmpty()) {
                        entries.withdraw(number, form.as(Reason.class));
                        return pages.done(pages.url("meters", serial), "metering.correct.withdrawn");
                    }
                    StoredReading right = entries.correct(number, form.as(ReadingCorrection.class))
                            .result();
                    return pages.done(
                            pages.url("meters", serial),
                            "metering.correct.saved",
                            Verdicts.sentence(right.kwh(), right.verdict()));
                },
                () -> show(serial));
    }
}
