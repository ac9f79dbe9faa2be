package org.tailrace.languages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.access.SchemeLanguages;
import org.tailrace.platform.listing.Exports;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Languages")
class LanguagesResource {
    /** The codes of the languages in use, and every language that the scheme has. */
    record SchemeLanguageList(String households, String office, List<LanguageState> languages) {}

    private final Languages languages;
    private final PhraseLists lists;
    private final PhraseSheets sheets;
    private final Caller caller;

    LanguagesResource(Languages languages, PhraseLists lists, PhraseSheets sheets, Caller caller) {
        this.languages = languages;
        this.lists = lists;
        this.sheets = sheets;
        this.caller = caller;
    }

    @GET
    @Path("languages")
    @Operation(summary = "The scheme's languages, and how much of each is translated")
    public SchemeLanguageList list() {
        SchemeLanguages chosen = caller.scheme().languages();
        return new SchemeLanguageList(chosen.households(), chosen.office(), lists.states());
    }

    @PUT
    @Path("languages")
    @Operation(summary = "Choose the language for households, and that of the office")
    public LanguageChoice choose(LanguageChoice choice) {
        return languages.choose(choice);
    }

    @GET
    @Path("languages/{language}/sheet")
    @Produces({Exports.XLSX, "text/csv"})
    @Operation(summary = "A language's phrases as xlsx or CSV, to correct and send to imports/phrases")
    public Response sheet(
            @RestPath String language,
            @RestQuery @Nullable String name,
            @RestQuery boolean office,
            @RestQuery @Nullable String format) {
        return sheets.download(language, name, office, format);
    }
}
