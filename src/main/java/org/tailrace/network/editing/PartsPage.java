package org.tailrace.network.editing;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tailrace.network.LineSpan;
import org.tailrace.network.NetworkDocument;
import org.tailrace.network.Networks;
import org.tailrace.network.Part;
import org.tailrace.network.PartKind;
import org.tailrace.network.Pole;
import org.tailrace.network.PowerSource;
import org.tailrace.network.Wiring;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.listing.Listing;
import org.tailrace.platform.listing.Listings;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.text.Refusal;

/** Lists and forms for every kind of part. A name goes in the query, since it may be any text. */
@Page
@Path(Page.SCHEME)
class PartsPage {
    private static final List<String> PHASES = List.of("ABC", "A", "B", "C", "AB", "AC", "BC");
    private static final Map<String, Object> USUAL_TRANSFORMER = Map.of("rPercent", 2.0, "xPercent", 3.5);

    @CheckedTemplate(basePath = "network")
    record PartList(PartKind kind, List<PartKind> kinds, Listing listing, boolean begun) implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record PartForm(PartKind kind, String name, Map<String, Object> was, Options options, boolean removable)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "network")
    record SourceForm(Map<String, Object> was) implements TemplateInstance {}

    /** What the form's lists offer. */
    public record Options(List<String> nodes, List<String> branches, List<String> conductors, List<String> phases) {}

    private final NetworkEdits edits;
    private final Networks networks;
    private final Listings listings;
    private final ObjectMapper mapper;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    PartsPage(
            NetworkEdits edits,
            Networks networks,
            Listings listings,
            ObjectMapper mapper,
            Form form,
            Pages pages,
            Caller caller) {
        this.edits = edits;
        this.networks = networks;
        this.listings = listings;
        this.mapper = mapper;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network/parts")
    public Response list() {
        PartKind kind = kind();
        List<Part> parts = edits.all(kind);
        Optional<Wiring> wiring = networks.find();
        return listings.respond(
                kind.word(),
                parts,
                PartColumns.of(
                        kind,
                        part -> pages.url("network", "part") + "?kind=" + kind.word() + "&name="
                                + Pages.encode(part.label()),
                        span -> wiring.orElseThrow().metres(span)),
                listing -> new PartList(kind, List.of(PartKind.values()), listing, wiring.isPresent()));
    }

    @GET
    @Path("network/part")
    public TemplateInstance one() {
        PartKind kind = kind();
        String name = pages.query("name");
        List<Part> all = edits.all(kind);
        Wiring wiring = networks.get();
        if (name.isEmpty()) {
            caller.requireWrite(TECHNICIAN);
            return new PartForm(kind, name, firstValues(kind, wiring), options(wiring), false);
        }
        Part part = all.stream()
                .filter(each -> each.label().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("network.unknownPart", name));
        boolean removable = wiring.document().parts().anyMatch(part::equals)
                && !(kind == PartKind.POLE && wiring.feeder().find(name).isPresent());
        return new PartForm(kind, name, fields(part), options(wiring), removable);
    }

    @POST
    @Path("network/part")
    public Response save() {
        PartKind kind = kind();
        String name = pages.query("name");
        String list = pages.url("network", "parts") + "?kind=" + kind.word();
        return form.submit(
                () -> {
                    if (form.text("remove").equals("true")) {
                        edits.remove(kind, name);
                        return pages.done(list, "network.removed", name);
                    }
                    Part part = form.as(kind.type());
                    return pages.done(
                            list, "network.saved", (name.isEmpty() ? edits.add(part) : edits.put(part)).label());
                },
                this::one);
    }

    @GET
    @Path("network/source")
    public TemplateInstance source() {
        caller.requireWrite(TECHNICIAN);
        return new SourceForm(networks.find()
                .map(wiring -> fields(wiring.document().source()))
                .orElseGet(() -> new HashMap<>(Map.of("volts", 400.0, "perUnit", 1.0))));
    }

    @POST
    @Path("network/source")
    public Response saveSource() {
        return form.submit(
                () -> pages.done(
                        pages.url("network"),
                        "network.saved",
                        edits.putSource(form.as(PowerSource.class)).node()),
                this::source);
    }

    private PartKind kind() {
        return pages.query("kind").isEmpty() ? PartKind.SPAN : PartKind.named(pages.query("kind"));
    }

    private Map<String, Object> fields(Object part) {
        return mapper.convertValue(part, new TypeReference<>() {});
    }

    /** A new span most often goes on from the last one, in the same wire. */
    private Map<String, Object> firstValues(PartKind kind, Wiring wiring) {
        Map<String, Object> first = new HashMap<>(kind == PartKind.TRANSFORMER ? USUAL_TRANSFORMER : Map.of());
        List<LineSpan> spans = wiring.document().lines();
        if (kind == PartKind.SPAN && !spans.isEmpty()) {
            Map<String, Object> last = fields(spans.get(spans.size() - 1));
            first.put("from", spans.get(spans.size() - 1).to());
            last.keySet().retainAll(Set.of("conductor", "phases"));
            first.putAll(last);
        }
        first.put("account", pages.query("account"));
        return first;
    }

    private static Options options(Wiring wiring) {
        NetworkDocument document = wiring.document();
        return new Options(
                wiring.poles().stream().map(Pole::name).toList(),
                Stream.concat(
                                Stream.of(document.source().node()),
                                Stream.concat(document.transformers().stream(), document.lines().stream())
                                        .map(Part::label))
                        .toList(),
                wiring.catalogue().names(),
                PHASES);
    }
}
