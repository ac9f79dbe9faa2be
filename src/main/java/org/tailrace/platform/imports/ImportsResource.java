package org.tailrace.platform.imports;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.requests.Slice;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.web.Api;

@Path(Api.SCHEME)
@Tag(name = "Imports")
class ImportsResource {
    public record KindOfImport(String kind, List<ColumnOfImport> columns, List<String> options) {}

    public record ColumnOfImport(String name, FileColumn.Type type, boolean required, List<String> headings) {}

    private final Imports imports;

    ImportsResource(Imports imports) {
        this.imports = imports;
    }

    @GET
    @Path("imports")
    @Operation(summary = "The imports that the caller may run, with their columns and options")
    public Slice<KindOfImport> kinds() {
        return new Slice<>(
                imports.kinds().stream().map(ImportsResource::describe).toList(), null);
    }

    @GET
    @Path("imports/{kind}/template")
    @Operation(summary = "A blank file with the import's headings: xlsx, or csv with format=csv")
    public Response template(@RestPath String kind, @RestQuery @Nullable String format) {
        return ImportTemplates.of(imports.kind(kind), format);
    }

    // The body is taken raw. As a parameter it would go to whichever reader its content type names.
    @POST
    @Path("imports/{kind}")
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "Import a CSV, TSV or xlsx file, whole or not at all",
            description = "Kinds include customers and readings. Further query parameters: encoding, separator,"
                    + " decimal, dateOrder, sheet, headerRow, column.NAME, and the kind's own options.")
    @Parameter(
            name = "dryRun",
            in = ParameterIn.QUERY,
            description = "Only check the file",
            schema = @Schema(type = SchemaType.BOOLEAN))
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.WILDCARD,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    public ImportResult run(@RestPath String kind, @Context UriInfo address, @Context ServerRequestContext request) {
        return imports.run(kind, request.getInputStream(), ImportRequest.parameters(address));
    }

    private static KindOfImport describe(ImportKind kind) {
        return new KindOfImport(
                kind.name(),
                kind.columns().stream()
                        .map(column ->
                                new ColumnOfImport(column.name(), column.type(), column.isNeeded(), column.wordings()))
                        .toList(),
                Stream.concat(
                                ReadOptions.NAMES.stream(),
                                kind.settings().stream().map(ImportKind.Setting::name))
                        .toList());
    }
}
