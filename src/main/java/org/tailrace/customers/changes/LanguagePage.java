package org.tailrace.customers.changes;

import static org.tailrace.platform.access.Role.CLERK;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.tailrace.customers.AccountSection;
import org.tailrace.customers.Customer;
import org.tailrace.customers.forms.CustomerForms;
import org.tailrace.languages.Languages;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;

@Page
@Path(Page.SCHEME)
class LanguagePage {
    @CheckedTemplate(basePath = "customers")
    record ChangeLanguage(Customer customer, List<Choice> choices) implements TemplateInstance {}

    private final HouseholdLanguages households;
    private final Languages languages;
    private final CustomerForms forms;
    private final Form form;

    LanguagePage(HouseholdLanguages households, Languages languages, CustomerForms forms, Form form) {
        this.households = households;
        this.languages = languages;
        this.forms = forms;
        this.form = form;
    }

    @GET
    @Path("customers/{account}/language")
    public TemplateInstance show(@RestPath String account) {
        return new ChangeLanguage(forms.about(account), languages.choices());
    }

    @POST
    @Path("customers/{account}/language")
    public Response change(@RestPath String account) {
        return form.submit(
                () -> {
                    households.change(account, form.as(LanguageChange.class));
                    return forms.done(account, "languages.saved");
                },
                () -> show(account));
    }

    /** The way here from the account page. */
    @Singleton
    static class LanguageAction implements AccountSection {
        private final Pages pages;
        private final Caller caller;

        LanguageAction(Pages pages, Caller caller) {
            this.pages = pages;
            this.caller = caller;
        }

        @Override
        public int order() {
            return 85;
        }

        @Override
        public List<Action> actions(Customer customer) {
            return caller.mayWrite(CLERK)
                    ? List.of(new Action(
                            "languages.household.title", pages.url("customers", customer.account(), "language"), false))
                    : List.of();
        }
    }
}
