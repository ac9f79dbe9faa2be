package org.tailrace.platform.imports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.tabular.FileLimits;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class ImportsPage {
    @CheckedTemplate(basePath = "imports")
    record Kinds(List<ImportKind> kinds) implements TemplateInstance {}

    @CheckedTemplate(basePath = "imports")
    record ChooseFile(ImportKind kind, int megabytes, int rows) implements TemplateInstance {}

    @CheckedTemplate(basePath = "imports")
    record CheckFile(ImportKind kind, ImportPreview preview, PreviewView view) implements TemplateInstance {}

    private final Imports imports;
    private final Pages pages;
    private final Form form;
    private final Messages messages;

    ImportsPage(Imports imports, Pages pages, Form form, Messages messages) {
        this.imports = imports;
        this.pages = pages;
        this.form = form;
        this.messages = messages;
    }

    @GET
    @Path("imports")
    public TemplateInstance kinds() {
        return new Kinds(imports.kinds());
    }

    @GET
    @Path("imports/{kind}")
    public TemplateInstance choose(@RestPath String kind) {
        return new ChooseFile(imports.kind(kind), FileLimits.MEGABYTES, FileLimits.ROWS);
    }

    @GET
    @Path("imports/{kind}/template")
    public Response template(@RestPath String kind, @RestQuery @Nullable String format) {
        return ImportTemplates.of(imports.kind(kind), format);
    }

    @POST
    @Path("imports/{kind}")
    public Response upload(@RestPath String kind) {
        return form.submit(
                () -> {
                    Upload file = form.upload("file")
                            .orElseThrow(
                                    () -> Refusal.invalid("imports.file.none").at("file"));
                    UUID id = imports.upload(kind, file);
                    Map<String, String> layout = imports.layoutOf(kind, id);
                    String url = pages.url("imports", kind, "files", id) + query(kind, layout);
                    return layout.isEmpty() ? pages.redirect(url) : pages.done(url, "imports.asLastTime");
                },
                () -> choose(kind));
    }

    @GET
    @Path("imports/{kind}/files/{id}")
    public TemplateInstance check(@RestPath String kind, @RestPath UUID id, @Context UriInfo address) {
        Map<String, String> parameters = ImportRequest.parameters(address);
        ImportPreview preview = imports.preview(kind, id, parameters);
        return new CheckFile(
                imports.kind(kind), preview, new PreviewView(imports.kind(kind), preview, parameters, messages));
    }

    /** Posted to the preview's own address, so that what is imported is what was shown. */
    @POST
    @Path("imports/{kind}/files/{id}")
    public Response confirm(@RestPath String kind, @RestPath UUID id, @Context UriInfo address) {
        return form.submit(
                () -> {
                    ImportResult result = imports.confirm(kind, id, ImportRequest.parameters(address));
                    return pages.done(
                            pages.url() + "/" + imports.kind(kind).nextPage(),
                            "imports.done",
                            result.imported(),
                            result.unchanged());
                },
                () -> check(kind, id, address));
    }

    /** A link to an import may carry its settings, such as the account that a statement is for. */
    private String query(String kind, Map<String, String> layout) {
        Map<String, String> parameters = new TreeMap<>(layout);
        imports.kind(kind).settings().stream()
                .map(ImportKind.Setting::name)
                .filter(name -> !pages.query(name).isEmpty())
                .forEach(name -> parameters.put(name, pages.query(name)));
        String query = parameters.entrySet().stream()
                .map(each -> each.getKey() + "=" + Pages.encode(each.getValue()))
                .collect(Collectors.joining("&"));
        return query.isEmpty() ? "" : "?" + query;
    }
}
