package org.tailrace.schemes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tailrace.calc.calendar.CalendarKind;
import org.tailrace.calc.calendar.Period;
import org.tailrace.calc.calendar.SchemeCalendar;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.users.AccountSource;

@Page
@Path("/")
class NewSchemePage {
    private static final int MONTHS_OFFERED = 120;

    @CheckedTemplate(basePath = "schemes")
    record NewSchemeForm(
            boolean first,
            boolean inBikram,
            List<Choice> currencies,
            List<Choice> decimals,
            List<Choice> zones,
            String zone,
            List<Period> months,
            Period month,
            List<Choice> approvers)
            implements TemplateInstance {}

    private final Schemes schemes;
    private final Messages messages;
    private final Caller caller;
    private final Form form;
    private final Pages pages;
    private final AccountSource accounts;

    NewSchemePage(Schemes schemes, Messages messages, Caller caller, Form form, Pages pages, AccountSource accounts) {
        this.schemes = schemes;
        this.messages = messages;
        this.caller = caller;
        this.form = form;
        this.pages = pages;
        this.accounts = accounts;
    }

    @GET
    @Path("admin/new-scheme")
    public TemplateInstance show() {
        caller.requireAdmin();
        SchemeCalendar calendar = calendar().calendar();
        Period now = calendar.periodOf(caller.today());
        return new NewSchemeForm(
                schemes.visible().isEmpty(),
                calendar() == CalendarKind.BIKRAM_SAMBAT,
                WorldChoices.currencies(),
                List.of(
                        choice("0", "schemes.decimals.none"),
                        choice("2", "schemes.decimals.two"),
                        choice("3", "schemes.decimals.three")),
                WorldChoices.timeZones(),
                caller.timeZone().getId(),
                Stream.iterate(calendar.next(now), calendar::previous)
                        .limit(MONTHS_OFFERED)
                        .toList(),
                now,
                List.of(choice("true", "schemes.fourEyes.two"), choice("false", "schemes.fourEyes.one")));
    }

    @POST
    @Path("admin/new-scheme")
    public Response create() {
        return form.submit(
                () -> {
                    SchemeDetails scheme = schemes.found(wanted());
                    if (!accounts.isLocal()) {
                        return pages.done("/schemes", "users.keycloak.schemeMade", scheme.code());
                    }
                    return pages.done(
                            "/s/" + scheme.code() + "/tariffs/new",
                            scheme.fourEyes() ? "schemes.new.madeForTwo" : "schemes.new.made");
                },
                this::show);
    }

    private NewScheme wanted() {
        NewScheme typed = form.as(NewScheme.class);
        return new NewScheme(
                form.text("code").isEmpty() ? codeFrom(form.text("name")) : typed.code(),
                typed.name(),
                typed.currency(),
                typed.timeZone(),
                typed.booksStart(),
                typed.dateOrder(),
                typed.fourEyes(),
                typed.decimals(),
                typed.smallestCoin(),
                calendar());
    }

    /** It is chosen by a link, since the list of months depends on it. */
    private CalendarKind calendar() {
        return pages.query("calendar").equals("bikram_sambat") ? CalendarKind.BIKRAM_SAMBAT : CalendarKind.GREGORIAN;
    }

    private static String codeFrom(String name) {
        String code = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        code = code.substring(0, Math.min(code.length(), 30)).replaceAll("^-|-$", "");
        return code.isEmpty() ? "scheme" : code;
    }

    private Choice choice(String value, String key) {
        return new Choice(value, messages.get(key));
    }
}
