package org.tailrace.network.editing;

import static org.tailrace.platform.access.Role.TECHNICIAN;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.tailrace.network.Networks;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.pages.Form;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.pages.Pages;
import org.tailrace.platform.pages.Upload;
import org.tailrace.platform.text.Refusal;

@Page
@Path(Page.SCHEME)
class GeoJsonPage {
    @CheckedTemplate(basePath = "network")
    record MapUpload(boolean begun) implements TemplateInstance {}

    private final GeoJsonImport geoJson;
    private final Networks networks;
    private final Form form;
    private final Pages pages;
    private final Caller caller;

    GeoJsonPage(GeoJsonImport geoJson, Networks networks, Form form, Pages pages, Caller caller) {
        this.geoJson = geoJson;
        this.networks = networks;
        this.form = form;
        this.pages = pages;
        this.caller = caller;
    }

    @GET
    @Path("network/geojson")
    public TemplateInstance choose() {
        caller.requireWrite(TECHNICIAN);
        return new MapUpload(networks.isEntered());
    }

    @POST
    @Path("network/geojson")
    public Response upload() {
        return form.submit(
                () -> {
                    Upload upload = form.upload("file")
                            .orElseThrow(() ->
                                    Refusal.invalid("platform.input.required").at("file"));
                    try (InputStream file = Files.newInputStream(upload.file())) {
                        GeoJsonImport.Taken taken = geoJson.run(file, form.text("source"), form.text("volts"));
                        return pages.done(
                                pages.url("network"),
                                "network.map.done",
                                taken.imported(),
                                taken.unchanged(),
                                taken.skipped());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                this::choose);
    }
}
