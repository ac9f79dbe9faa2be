package org.tailrace.metering.fitting;

import static org.tailrace.platform.access.Role.CLERK;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Advance;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.customers.Customer;
import org.tailrace.customers.Customers;
import org.tailrace.metering.Dials;
import org.tailrace.metering.Meters;
import org.tailrace.metering.reading.StoredReading;
import org.tailrace.metering.reading.Verdicts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Recorded;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** The forms to fit, swap and remove a customer's meter. */
@Page
@Path(Page.SCHEME)
class MeterWorkPage {
    @CheckedTemplate(basePath = "metering")
    record MeterWorkForm(
            Text title,
            Customer customer,
            @Nullable Fitting old,
            List<FinalBox> boxes,
            boolean fits,
            String multiplier,
            LocalDate today)
            implements TemplateInstance {}

    /** The box for a register's final reading, and that register's last. */
    public record FinalBox(String field, StoredReading last) {}

    private final MeterWork work;
    private final MeterFiles files;
    private final Meters meters;
    private final Customers customers;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    MeterWorkPage(
            MeterWork work,
            MeterFiles files,
            Meters meters,
            Customers customers,
            Form form,
            Pages pages,
            Caller caller) {
        this.work = work;
        this.files = files;
        this.meters = meters;
        this.customers = customers;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("customers/{account}/meter/fit")
    public TemplateInstance fitForm(@RestPath String account) {
        caller.requireWrite(CLERK, TECHNICIAN);
        return new MeterWorkForm(
                Text.of("metering.fit"), customers.get(account), null, List.of(), true, "1", caller.today());
    }

    @POST
    @Path("customers/{account}/meter/fit")
    public Response fit(@RestPath String account) {
        return form.submit(
                () -> done(work.fit(account, form.as(MeterFitting.class)), "metering.fit.done"),
                () -> fitForm(account));
    }

    @GET
    @Path("customers/{account}/meter/swap")
    public TemplateInstance swapForm(@RestPath String account) {
        return takingOut("metering.swap", account, true);
    }

    @POST
    @Path("customers/{account}/meter/swap")
    public Response swap(@RestPath String account) {
        return form.submit(
                () -> done(work.swap(account, form.as(MeterFitting.class)), "metering.swap.done"),
                () -> swapForm(account));
    }

    @GET
    @Path("customers/{account}/meter/remove")
    public TemplateInstance removeForm(@RestPath String account) {
        return takingOut("metering.remove", account, false);
    }

    @POST
    @Path("customers/{account}/meter/remove")
    public Response remove(@RestPath String account) {
        return form.submit(
                () -> done(work.remove(account, form.as(MeterRemoval.class)), "metering.remove.done"),
                () -> removeForm(account));
    }

    private TemplateInstance takingOut(String title, String account, boolean fits) {
        caller.requireWrite(CLERK, TECHNICIAN);
        Customer customer = customers.get(account);
        Fitting old = meters.inPlace(customer.id())
                .orElseThrow(() -> Refusal.conflict("metering.fit.none", customer.account()));
        List<FinalBox> boxes = files.lastReadings(account).stream()
                .map(last -> new FinalBox(Dials.field("last", last.register()), last))
                .toList();
        // Current transformers usually stay when their meter is swapped.
        String multiplier = Kwh.tidy(old.multiplier()).toPlainString();
        return new MeterWorkForm(Text.of(title), customer, old, boxes, fits, multiplier, caller.today());
    }

    private Response done(Recorded<MeterChange> recorded, String key) {
        MeterChange change = recorded.result();
        Advance use = change.lastUse();
        return pages.done(
                pages.url("customers", change.account()),
                key,
                change.fitted(),
                change.removed(),
                use == null ? "" : Verdicts.sentence(use.kwh(), use.verdict()));
    }
}
