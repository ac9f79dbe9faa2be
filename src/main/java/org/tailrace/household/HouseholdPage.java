package org.tailrace.household;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.customers.Customer;
import org.tailrace.languages.Languages;
import org.tailrace.messaging.SmsChoice;
import org.tailrace.messaging.SmsChoices;
import org.tailrace.messaging.SmsGateways;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pdf.Letterhead;
import org.tailrace.platform.text.Language;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Wording;
import org.tailrace.platform.web.Downloads;
import org.tailrace.platform.web.OpenToAnyone;

/** What the QR code on a bill or receipt opens. The link is all the proof that its visitor needs. */
@Page
@OpenToAnyone
@Path("/h/{scheme}/{token}")
class HouseholdPage {
    @CheckedTemplate(basePath = "household")
    record OwnAccount(
            PageFrame frame,
            AccountView view,
            String here,
            @Nullable TextsForm texts) implements TemplateInstance {}

    /** For choosing which texts to get. A visit runs outside the request, so the forgery token is brought in. */
    record TextsForm(SmsChoice wants, String csrf, boolean saved) {}

    @CheckedTemplate(basePath = "household")
    record DeadLink(PageFrame frame) implements TemplateInstance {}

    private final Visits visits;
    private final AccountViews views;
    private final Languages languages;
    private final SmsGateways gateways;
    private final SmsChoices choices;
    private final Form form;
    private final Messages messages;
    private final Pages pages;
    private final Caller caller;

    HouseholdPage(
            Visits visits,
            AccountViews views,
            Languages languages,
            SmsGateways gateways,
            SmsChoices choices,
            Form form,
            Messages messages,
            Pages pages,
            Caller caller) {
        this.visits = visits;
        this.views = views;
        this.languages = languages;
        this.gateways = gateways;
        this.choices = choices;
        this.form = form;
        this.messages = messages;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    public Response show(@RestPath String scheme, @RestPath String token) {
        String language = pages.query("language");
        String receipt = pages.query("receipt");
        String csrf = form.csrf();
        boolean saved = !pages.query("saved").isEmpty();
        return visits.visit(
                scheme,
                token,
                customer -> {
                    PageFrame frame = frame(language, customer.language());
                    return Pages.html(
                            200,
                            new OwnAccount(
                                    frame,
                                    views.of(customer, receipt, frame.words()),
                                    path(token),
                                    texts(customer, csrf, saved)));
                },
                () -> dead(language));
    }

    @GET
    @Path("bills/{number}")
    public Response bill(@RestPath String scheme, @RestPath String token, @RestPath long number) {
        return visits.visit(
                scheme,
                token,
                customer -> views.bill(customer, number)
                        .map(pdf -> Downloads.pdf("bill-" + number, pdf))
                        .orElseGet(() -> dead("")),
                () -> dead(""));
    }

    @POST
    @Path("texts")
    public Response chooseTexts(@RestPath String scheme, @RestPath String token) {
        SmsChoices.Wish wish = form.as(SmsChoices.Wish.class);
        String language = Pages.encode(pages.query("language"));
        return visits.visit(
                scheme,
                token,
                customer -> {
                    choices.choose(customer.account(), wish);
                    return pages.redirect(path(token) + "?saved=1&language=" + language + "#texts");
                },
                () -> dead(""));
    }

    private @Nullable TextsForm texts(Customer customer, String csrf, boolean saved) {
        return customer.phone() == null || gateways.find().isEmpty()
                ? null
                : new TextsForm(choices.of(customer), csrf, saved);
    }

    private String path(String token) {
        return "/h/" + caller.scheme().code() + "/" + token;
    }

    private Response dead(String language) {
        return Pages.html(404, new DeadLink(frame(language, null)));
    }

    private PageFrame frame(String asked, @Nullable String own) {
        List<Language> all = languages.all();
        Wording words =
                messages.in(all.stream().anyMatch(language -> language.code().equals(asked)) ? asked : own);
        Language shown = all.stream()
                .filter(language -> language.code().equals(words.language()))
                .findFirst()
                .orElseThrow();
        return new PageFrame(Letterhead.of(caller.scheme()), words, shown, all);
    }
}
