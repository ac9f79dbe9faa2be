package org.tailrace.prepayment.pages;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.approvals.Approval;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.customers.Customers;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Cursor;
import org.tailrace.platform.text.Inputs;
import org.tailrace.prepayment.IssuedTokens;
import org.tailrace.prepayment.MeterModel;
import org.tailrace.prepayment.PrepaymentOptions;
import org.tailrace.prepayment.TokenIssue;
import org.tailrace.prepayment.formats.Protocol;
import org.tailrace.prepayment.meters.MeterSetups;
import org.tailrace.prepayment.meters.NewSetup;
import org.tailrace.prepayment.meters.PrepaidMeter;
import org.tailrace.prepayment.meters.PrepaidMeters;
import org.tailrace.prepayment.tokens.KeyChanges;
import org.tailrace.prepayment.tokens.LeftCredits;
import org.tailrace.prepayment.tokens.TokenChecks;
import org.tailrace.prepayment.tokens.TokenRequests;

@Page
@Path(Page.SCHEME)
class PrepaidMeterPage {
    private static final int LATEST = 15;

    @CheckedTemplate(basePath = "prepayment")
    record OnePrepaidMeter(
            PrepaidMeter meter,
            List<TokenIssue> issues,
            List<Approval> waiting,
            @Nullable Fitting replaced,
            TokenChecks.@Nullable TokenCheck check,
            TokenChecks.@Nullable CountCheck counted)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "prepayment")
    record MeterSetupForm(
            String serial,
            @Nullable Protocol protocol,
            List<Protocol> protocols,
            boolean isKeyed,
            boolean needsReading,
            List<Choice> ciphers,
            List<Choice> derivations,
            List<String> years,
            List<String> models)
            implements TemplateInstance {}

    private final PrepaidMeters prepaid;
    private final MeterSetups setups;
    private final IssuedTokens issued;
    private final TokenRequests requests;
    private final KeyChanges keyChanges;
    private final LeftCredits leftCredits;
    private final TokenChecks tokenChecks;
    private final PrepaymentOptions options;
    private final Customers customers;
    private final Caller caller;
    private final Pages pages;
    private final Form form;

    PrepaidMeterPage(
            PrepaidMeters prepaid,
            MeterSetups setups,
            IssuedTokens issued,
            TokenRequests requests,
            KeyChanges keyChanges,
            LeftCredits leftCredits,
            TokenChecks tokenChecks,
            PrepaymentOptions options,
            Customers customers,
            Caller caller,
            Pages pages,
            Form form) {
        this.prepaid = prepaid;
        this.setups = setups;
        this.issued = issued;
        this.requests = requests;
        this.keyChanges = keyChanges;
        this.leftCredits = leftCredits;
        this.tokenChecks = tokenChecks;
        this.options = options;
        this.customers = customers;
        this.caller = caller;
        this.pages = pages;
        this.form = form;
    }

    static List<String> years() {
        return KeyDetails.BASE_YEARS.stream().map(String::valueOf).toList();
    }

    @GET
    @Path("meters/{serial}/prepayment")
    public TemplateInstance show(@RestPath String serial) {
        return page(serial, null, null);
    }

    @POST
    @Path("meters/{serial}/prepayment")
    public Response act(@RestPath String serial) {
        String meter = Inputs.text(serial);
        return form.submit(
                () -> {
                    switch (form.text("do")) {
                        case "confirm" -> keyChanges.confirm(meter);
                        case "undo" -> keyChanges.undo(meter);
                        case "end" -> setups.end(meter, form.as(MeterSetups.BackToBilling.class));
                        case "count" -> {
                            return Pages.html(
                                    200,
                                    page(
                                            meter,
                                            null,
                                            tokenChecks.compare(meter, form.as(TokenChecks.DeviceCount.class))));
                        }
                        default -> {
                            return Pages.html(
                                    200,
                                    page(meter, tokenChecks.check(meter, form.as(TokenChecks.TypedToken.class)), null));
                        }
                    }
                    return pages.done(pages.url("meters", meter, "prepayment"), "prepayment.saved");
                },
                () -> show(meter));
    }

    @GET
    @Path("meters/{serial}/prepayment/setup")
    public TemplateInstance setupForm(@RestPath String serial) {
        caller.requireWrite(TECHNICIAN);
        Protocol protocol = Arrays.stream(Protocol.values())
                .filter(known -> known.name().equalsIgnoreCase(pages.query("protocol")))
                .findFirst()
                .orElse(null);
        return new MeterSetupForm(
                serial,
                protocol,
                List.of(Protocol.values()),
                prepaid.find(Inputs.text(serial)).filter(PrepaidMeter::prepaid).isPresent(),
                prepaid.needsReading(serial),
                List.of(new Choice("11", "EA11"), new Choice("7", "EA07")),
                List.of(new Choice("4", "DKGA04"), new Choice("2", "DKGA02")),
                years(),
                options.get().models().stream().map(MeterModel::name).toList());
    }

    @POST
    @Path("meters/{serial}/prepayment/setup")
    public Response setUp(@RestPath String serial) {
        return form.submit(
                () -> pages.done(
                        pages.url(
                                "meters",
                                setups.put(Inputs.text(serial), form.as(NewSetup.class))
                                        .meter(),
                                "prepayment"),
                        "prepayment.setUp.done"),
                () -> setupForm(serial));
    }

    private TemplateInstance page(
            String serial, TokenChecks.@Nullable TokenCheck check, TokenChecks.@Nullable CountCheck counted) {
        PrepaidMeter meter = prepaid.get(Inputs.text(serial));
        return new OnePrepaidMeter(
                meter,
                issued.list(serial, Cursor.first(LATEST)).items(),
                requests.waitingFor(serial),
                Optional.ofNullable(meter.account())
                        .map(customers::get)
                        .flatMap(leftCredits::open)
                        .orElse(null),
                check,
                counted);
    }
}
