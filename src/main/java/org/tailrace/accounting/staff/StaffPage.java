package org.tailrace.accounting.staff;

import static org.tailrace.platform.access.Role.ACCOUNTANT;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.accounting.MonthFilter;
import org.tailrace.ledger.MoneyAccounts;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;

@Page
@Path(Page.SCHEME)
class StaffPage {
    @CheckedTemplate(basePath = "accounting")
    record Staff(
            MonthFilter month,
            List<Payroll.PayLine> lines,
            List<StaffMember> others,
            List<Choice> unpaid,
            List<String> ticked,
            List<Choice> money,
            LocalDate payDay,
            String currency)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "accounting")
    record StaffForm(@Nullable StaffMember member, String currency) implements TemplateInstance {}

    private final StaffList staff;
    private final Payroll payroll;
    private final MoneyAccounts money;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    StaffPage(
            StaffList staff,
            Payroll payroll,
            MoneyAccounts money,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.staff = staff;
        this.payroll = payroll;
        this.money = money;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("staff")
    public TemplateInstance month() {
        MonthFilter month = MonthFilter.of(caller, pages.query("period"));
        List<Payroll.PayLine> lines = payroll.of(month.chosen());
        List<StaffMember> listed = lines.stream().map(Payroll.PayLine::member).toList();
        List<Choice> unpaid = payroll.unpaid(month.chosen()).stream()
                .map(member -> new Choice(
                        String.valueOf(member.number()),
                        messages.get("accounting.staff.choice", member.name(), member.monthlyPay())))
                .toList();
        return new Staff(
                month,
                lines,
                staff.all().stream().filter(member -> !listed.contains(member)).toList(),
                unpaid,
                unpaid.stream().map(Choice::value).toList(),
                money.offered(),
                caller.today(),
                caller.scheme().currency());
    }

    @POST
    @Path("staff")
    public Response pay() {
        return form.submit(
                () -> {
                    NewPay pay = form.as(NewPay.class);
                    Payroll.PayRun run = payroll.pay(pay).result();
                    return pages.done(
                            pages.url("staff") + "?period=" + pay.period().name(),
                            "accounting.staff.paid",
                            run.vouchers().size(),
                            run.total());
                },
                this::month);
    }

    @GET
    @Path("staff/new")
    public TemplateInstance blank() {
        caller.requireWrite(ACCOUNTANT);
        return new StaffForm(null, caller.scheme().currency());
    }

    @POST
    @Path("staff/new")
    public Response add() {
        return save(() -> staff.add(form.as(StaffDetails.class)), this::blank);
    }

    @GET
    @Path("staff/{number}")
    public TemplateInstance one(@RestPath long number) {
        caller.requireWrite(ACCOUNTANT);
        return new StaffForm(staff.get(number), caller.scheme().currency());
    }

    @POST
    @Path("staff/{number}")
    public Response change(@RestPath long number) {
        return save(() -> staff.change(number, form.as(StaffDetails.class)), () -> one(number));
    }

    private Response save(Runnable work, Supplier<TemplateInstance> page) {
        return form.submit(
                () -> {
                    work.run();
                    return pages.done(pages.url("staff"), "accounting.saved");
                },
                page);
    }
}
