package org.tailrace.collections.chasing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.listing.Column;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.requests.Reason;

@Page
@Path(Page.SCHEME)
class LettersPage {
    @CheckedTemplate(basePath = "collections")
    record Batch(ChaseLetter first, Listing listing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "collections")
    record OneLetter(ChaseLetter letter, LetterRecord.@Nullable LetterEnd ended) implements TemplateInstance {}

    private final ChaseLetters letters;
    private final ChasingPdf pdf;
    private final Listings listings;
    private final Pages pages;
    private final Form form;

    LettersPage(ChaseLetters letters, ChasingPdf pdf, Listings listings, Pages pages, Form form) {
        this.letters = letters;
        this.pdf = pdf;
        this.listings = listings;
        this.pages = pages;
        this.form = form;
    }

    @GET
    @Path("chasing/batches/{batch}")
    public Response batch(@RestPath long batch) {
        List<LetterRecord> issued = letters.inBatch(batch);
        List<Column<LetterRecord>> columns = List.of(
                Column.link(
                        "collections.name",
                        row -> row.printed().name(),
                        row -> pages.url("chasing", "letters", row.printed().number())),
                Column.text("collections.account", row -> row.printed().account()),
                Column.text("collections.route", row -> row.printed().route()),
                Column.text("collections.letters.since", LetterRecord::ended),
                Column.figure("platform.amount", row -> row.printed().amount()));
        return listings.respond(
                "letters-" + batch,
                issued,
                columns,
                listing -> new Batch(issued.get(0).printed(), listing));
    }

    @GET
    @Path("chasing/batches/{batch}/pdf")
    public Response printBatch(@RestPath long batch) {
        return pdf.letters(letters.inBatch(batch));
    }

    @GET
    @Path("chasing/letters/{number}")
    public TemplateInstance show(@RestPath long number) {
        LetterRecord letter = letters.get(number);
        return new OneLetter(letter.printed(), letter.ended());
    }

    @GET
    @Path("chasing/letters/{number}/pdf")
    public Response print(@RestPath long number) {
        return pdf.letters(List.of(letters.get(number)));
    }

    @POST
    @Path("chasing/letters/{number}")
    public Response withdraw(@RestPath long number) {
        return form.submit(
                () -> {
                    letters.withdraw(number, form.as(Reason.class));
                    return pages.redirect(pages.url("chasing", "letters", number));
                },
                () -> show(number));
    }
}
