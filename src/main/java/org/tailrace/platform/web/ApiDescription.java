package org.tailrace.platform.web;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds to the OpenAPI document what all routes share. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        for (Map.Entry<String, PathItem> route : api.getPaths().getPathItems().entrySet()) {
            if (route.getKey().startsWith(Api.SCHEME)) {
                route.getValue().addParameter(schemeCode());
            }
            route.getValue()
                    .getOperations()
                    .values()
                    .forEach(operation -> operation
                            .getResponses()
                            .addAPIResponse("default", problem())
                            .removeAPIResponse("400"));
        }
        api.getComponents()
                .addSecurityScheme(
                        "key",
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer"));
        api.getComponents().addSchema("Text", OASFactory.createSchema().addType(Schema.SchemaType.STRING));
        api.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("key"));
    }

    /** Choices are lower case in JSON, but for the date orders, which are fixed as DMY and MDY. */
    @Override
    public Schema filterSchema(Schema schema) {
        List<Object> choices = schema.getEnumeration();
        if (choices != null && !choices.contains("DMY")) {
            schema.setEnumeration(choices.stream()
                    .<Object>map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .toList());
        }
        return schema;
    }

    private static Parameter schemeCode() {
        return OASFactory.createParameter()
                .name("code")
                .in(Parameter.In.PATH)
                .required(true)
                .description("The scheme's code")
                .schema(OASFactory.createSchema().addType(Schema.SchemaType.STRING));
    }

    private static APIResponse problem() {
        return OASFactory.createAPIResponse()
                .description(
                        "An RFC 9457 problem: {type, title, status, detail, code, errors: [{field or row and column, message}]}")
                .content(OASFactory.createContent()
                        .addMediaType("application/problem+json", OASFactory.createMediaType()));
    }
}
