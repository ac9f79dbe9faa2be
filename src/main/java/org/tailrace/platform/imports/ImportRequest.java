package org.tailrace.platform.imports;

import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tailrace.platform.access.Scheme;
import org.tailrace.platform.tabular.ReadOptions;
import org.tailrace.platform.text.Refusal;

/** What was asked for beside the file itself. */
public record ImportRequest(ReadOptions reading, boolean dryRun, Map<String, String> parameters) {
    private static final String DRY_RUN = "dryRun";

    /** An unknown parameter is refused: a misspelt {@code dryRun} would otherwise store the file. */
    static ImportRequest of(ImportKind kind, Scheme scheme, Map<String, String> parameters) {
        List<String> known = new ArrayList<>(List.of(DRY_RUN));
        known.addAll(ReadOptions.NAMES);
        kind.settings().forEach(setting -> known.add(setting.name()));
        kind.columns().forEach(column -> known.add(ReadOptions.MAPPING + column.name()));
        for (String name : parameters.keySet()) {
            if (!known.contains(name)) {
                throw Refusal.invalid("imports.unknownOption", String.join(", ", known))
                        .at(name);
            }
        }
        kind.settings().stream()
                .filter(ImportKind.Setting::isSwitch)
                .forEach(setting -> isOn(parameters, setting.name()));
        return new ImportRequest(ReadOptions.of(scheme, parameters), isOn(parameters, DRY_RUN), parameters);
    }

    public static Map<String, String> parameters(UriInfo address) {
        Map<String, String> parameters = new LinkedHashMap<>();
        address.getQueryParameters()
                .forEach((name, values) -> parameters.put(name, values.isEmpty() ? "" : values.get(0)));
        return parameters;
    }

    static boolean isOn(Map<String, String> parameters, String name) {
        return switch (parameters.getOrDefault(name, "false").toLowerCase(Locale.ROOT)) {
            case "true", "1", "" -> true;
            case "false", "0" -> false;
            default ->
                throw Refusal.invalid("platform.input.oneOf", "true, false").at(name);
        };
    }
}
