package org.tailrace.network.remedies;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.tailrace.network.Shown;
import org.tailrace.platform.json.Json;
import org.tailrace.platform.json.JsonErrors;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Text;

@Page
@Path(Page.SCHEME)
class RemediesPage {
    @CheckedTemplate(basePath = "network")
    record RemedyList(Text now, List<Card> cards) implements TemplateInstance {}

    /** A suggestion, with the remedy itself as its form sends it back. */
    public record Card(List<String> steps, Text after, String remedy) {}

    private final Remedies remedies;
    private final ObjectMapper mapper;
    private final Json json;
    private final Form form;
    private final Pages pages;

    RemediesPage(Remedies remedies, ObjectMapper mapper, Json json, Form form, Pages pages) {
        this.remedies = remedies;
        this.mapper = mapper;
        this.json = json;
        this.form = form;
        this.pages = pages;
    }

    @GET
    @Path("network/remedies")
    public TemplateInstance list() {
        Remedies.Advice advice = remedies.advice();
        return new RemedyList(
                inWords(advice.now()),
                advice.remedies().stream()
                        .map(each -> new Card(each.steps(), inWords(each.after()), json.write(each.remedy())))
                        .toList());
    }

    @POST
    @Path("network/remedies")
    public Response apply() {
        return form.submit(
                () -> {
                    try {
                        remedies.apply(mapper.readValue(form.text("remedy"), Remedy.class));
                    } catch (JsonProcessingException unreadable) {
                        throw JsonErrors.refusal(unreadable);
                    }
                    return pages.done(pages.url("network"), "network.remedy.done");
                },
                this::list);
    }

    private static Text inWords(Remedies.Standing standing) {
        return standing.problems() == null
                ? Text.of("network.remedy.collapse")
                : Text.of(
                        "network.remedy.standing",
                        standing.problems(),
                        Shown.roundedOrNull(standing.lowestPercent(), 1),
                        Shown.roundedOrNull(standing.lossKwhPerDay(), 1));
    }
}
