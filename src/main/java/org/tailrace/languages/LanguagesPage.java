package org.tailrace.languages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeLanguages;
import org.tailrace.platform.pages.Choice;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Wording;

@Page
@Path(Page.SCHEME)
class LanguagesPage {
    private static final BigDecimal SAMPLE = new BigDecimal("1234567.89");

    /** A language, and how it writes a number and today. */
    public record Shown(LanguageState state, String number, String day) {}

    @CheckedTemplate(basePath = "languages")
    record LanguageList(SchemeLanguages chosen, List<Choice> choices, List<Shown> languages)
            implements TemplateInstance {}

    private final Languages languages;
    private final PhraseLists lists;
    private final PhraseSheets sheets;
    private final Messages messages;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    LanguagesPage(
            Languages languages,
            PhraseLists lists,
            PhraseSheets sheets,
            Messages messages,
            Form form,
            Pages pages,
            Caller caller) {
        this.languages = languages;
        this.lists = lists;
        this.sheets = sheets;
        this.messages = messages;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("languages")
    public TemplateInstance show() {
        return new LanguageList(
                caller.scheme().languages(),
                languages.choices(),
                lists.states().stream().map(this::shown).toList());
    }

    @POST
    @Path("languages")
    public Response choose() {
        return form.submit(
                () -> {
                    languages.choose(form.as(LanguageChoice.class));
                    return pages.done(pages.url("languages"), "languages.saved");
                },
                this::show);
    }

    @GET
    @Path("languages/{language}/sheet")
    public Response sheet(@RestPath String language, @RestQuery boolean office) {
        return sheets.download(language, null, office, null);
    }

    @POST
    @Path("languages/new")
    public Response blankSheet() {
        return form.submit(
                () -> sheets.download(
                        form.text("language"),
                        form.text("name"),
                        !form.text("withOffice").isEmpty(),
                        null),
                this::show);
    }

    private Shown shown(LanguageState state) {
        Wording words = messages.in(state.code());
        return new Shown(state, words.show(SAMPLE), words.show(caller.today()));
    }
}
