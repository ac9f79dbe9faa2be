package org.tailrace.field.office;

import static org.tailrace.platform.access.Role.ACCOUNTANT;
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
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.field.phones.IssuedPhone;
import org.tailrace.field.phones.NewPhone;
import org.tailrace.field.phones.Phone;
import org.tailrace.field.phones.Phones;
import org.tailrace.field.records.ReceiptGaps;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class PhonesPage {
    @CheckedTemplate(basePath = "field")
    record SetUpForm() implements TemplateInstance {}

    @CheckedTemplate(basePath = "field")
    record SettingUp(IssuedPhone issued) implements TemplateInstance {}

    @CheckedTemplate(basePath = "field")
    record OnePhone(
            Phone phone,
            @Nullable String lastReceipt,
            List<ReceiptGaps.ReceiptGap> gaps,
            List<ReceiptGaps.ExplainedGap> explained,
            boolean mayRevoke)
            implements TemplateInstance {}

    private final Phones phones;
    private final ReceiptGaps gaps;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PhonesPage(Phones phones, ReceiptGaps gaps, Form form, Pages pages, Caller caller) {
        this.phones = phones;
        this.gaps = gaps;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("field/set-up")
    public TemplateInstance setUpForm() {
        if (!caller.mayWrite(COLLECTOR, TECHNICIAN)) {
            throw Refusal.forbidden("field.phone.noFieldRole", caller.name());
        }
        return new SetUpForm();
    }

    @POST
    @Path("field/set-up")
    public Response setUp() {
        return form.submit(
                () -> Pages.html(200, new SettingUp(phones.setUp(new NewPhone(form.text("name"), null)))),
                this::setUpForm);
    }

    @GET
    @Path("field/phones/{number}")
    public TemplateInstance one(@RestPath long number) {
        Phone phone = phones.get(number);
        return new OnePhone(
                phone,
                phone.lastReceipt() == 0 ? null : Phone.receiptNumber(number, phone.lastReceipt()),
                gaps.of(phone),
                gaps.explained(phone),
                phone.revoked() == null
                        && (caller.mayWrite(CLERK, ACCOUNTANT) || phone.person().equals(caller.name())));
    }

    @POST
    @Path("field/phones/{number}/revocation")
    public Response revoke(@RestPath long number) {
        return form.submit(
                () -> {
                    phones.revoke(number, form.as(Reason.class));
                    return pages.done(pages.url("field", "phones", number), "field.phone.revoked");
                },
                () -> one(number));
    }

    @POST
    @Path("field/phones/{number}/gaps")
    public Response explain(@RestPath long number) {
        return form.submit(
                () -> {
                    gaps.explain(number, form.as(ReceiptGaps.GapExplanation.class));
                    return pages.done(pages.url("field", "phones", number), "field.gap.explained");
                },
                () -> one(number));
    }
}
