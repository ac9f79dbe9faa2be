package org.tailrace.tariffs;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.approvals.ApprovalStatus;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The form for a new tariff or, with {@code ?from=CODE}, for new prices of one. */
@Page
@Path(Page.SCHEME)
class TariffFormPage {
    @CheckedTemplate(basePath = "tariffs")
    record TariffForm(
            TariffFields first,
            @Nullable DatedTariff before,
            boolean isFirst,
            String currency,
            boolean fourEyes,
            Trial trial)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "tariffs")
    record TrialBills(Trial trial) implements TemplateInstance {}

    /** Sample bills, or why there are none yet. */
    public record Trial(List<SampleBill> bills, @Nullable Text problem) {}

    private final Tariffs tariffs;
    private final TariffHistory history;
    private final SampleBills samples;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    TariffFormPage(Tariffs tariffs, TariffHistory history, SampleBills samples, Form form, Pages pages, Caller caller) {
        this.tariffs = tariffs;
        this.history = history;
        this.samples = samples;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("tariffs/new")
    public TemplateInstance show() {
        caller.requireWrite();
        return page(new Trial(
                before().map(version -> samples.of(version.prices(), null)).orElse(List.of()), null));
    }

    @POST
    @Path("tariffs/new")
    public Response save() {
        caller.requireWrite();
        if (!form.text("try").isEmpty()) {
            return Pages.html(200, page(trial()));
        }
        return form.submit(this::propose, () -> page(trial()));
    }

    @POST
    @Path("tariffs/samples")
    public Response sampleBills() {
        caller.requireWrite();
        return Pages.html(200, new TrialBills(trial()));
    }

    private Response propose() {
        boolean isNew = before().isEmpty();
        Approval approval = new TypedTariff(form)
                .saved(tariff -> isNew ? tariffs.introduce(tariff) : tariffs.propose(tariff))
                .result();
        if (approval.status() == ApprovalStatus.WAITING) {
            return pages.done(pages.url("tariffs"), approval.outcome());
        }
        return isNew && tariffs.versions().size() == 1
                ? pages.done(pages.url("customers"), "tariffs.form.savedFirst")
                : pages.done(TariffsPage.url(pages, form.text("code")), "tariffs.form.saved");
    }

    private Trial trial() {
        try {
            return new Trial(new TypedTariff(form).tried(samples, caller.today()), null);
        } catch (Refusal refusal) {
            return new Trial(
                    List.of(),
                    refusal.faults().isEmpty()
                            ? refusal.text()
                            : refusal.faults().get(0).text());
        }
    }

    private TemplateInstance page(Trial trial) {
        Optional<DatedTariff> before = before();
        Scheme scheme = caller.scheme();
        return new TariffForm(
                before.map(version -> new TariffFields(changeDay(version), version))
                        .orElseGet(() -> new TariffFields(scheme.booksStart().first())),
                before.orElse(null),
                tariffs.versions().isEmpty(),
                scheme.currency(),
                scheme.fourEyes(),
                trial);
    }

    /** The start of next month, or the day of a version that is still to come. */
    private LocalDate changeDay(DatedTariff latest) {
        return latest.state() == DatedTariff.State.COMING
                ? latest.validFrom()
                : caller.thisPeriod().last().plusDays(1);
    }

    private Optional<DatedTariff> before() {
        String code = pages.query("from");
        return code.isEmpty() ? Optional.empty() : Optional.of(history.of(code).get(0));
    }
}
