package org.tailrace.network.editing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.Pole;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.Spelling;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** A feature of a GeoJSON file: its properties by our columns, and its lines or its point. */
record MapFeature(
        int number,
        Map<FileColumn, Object> cells,
        List<List<Pole>> lines,
        @Nullable Pole point) {
    private static final Map<String, FileColumn> BY_WORDING = SurveyRow.COLUMNS.stream()
            .flatMap(column -> column.wordings().stream().map(wording -> Map.entry(Spelling.key(wording), column)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));

    /** Other shapes, such as a house's outline, have neither lines nor a point. */
    static MapFeature of(int number, JsonNode feature) {
        JsonNode coordinates = feature.path("geometry").path("coordinates");
        String shape = feature.path("geometry").path("type").asText();
        List<List<Pole>> lines = switch (shape) {
            case "LineString" -> List.of(line(coordinates));
            case "MultiLineString" ->
                coordinates.valueStream().map(MapFeature::line).toList();
            default -> List.of();
        };
        Pole point = shape.equals("Point") ? position(coordinates) : null;
        return new MapFeature(
                number, point == null && lines.isEmpty() ? Map.of() : cells(feature.path("properties")), lines, point);
    }

    private static Map<FileColumn, Object> cells(JsonNode properties) {
        Map<FileColumn, Object> cells = new HashMap<>();
        for (Map.Entry<String, JsonNode> property : properties.properties()) {
            FileColumn column = BY_WORDING.get(Spelling.key(property.getKey()));
            JsonNode value = property.getValue();
            String text = value.isNull() ? "" : value.asText().strip();
            if (column != null && !text.isEmpty()) {
                cells.put(
                        column,
                        switch (column.type()) {
                            case NUMBER ->
                                value.isNumber() && Double.isFinite(value.asDouble())
                                        ? value.decimalValue()
                                        : Inputs.typedDecimal(text);
                            case YES_NO -> isYes(text);
                            default -> Inputs.text(text);
                        });
            }
        }
        return cells;
    }

    private static boolean isYes(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0" -> false;
            default -> throw Refusal.invalid("platform.input.oneOf", "true, false");
        };
    }

    private static List<Pole> line(JsonNode coordinates) {
        if (coordinates.size() < 2) {
            throw Refusal.invalid("network.map.shortLine");
        }
        return coordinates.valueStream().map(MapFeature::position).toList();
    }

    private static Pole position(JsonNode pair) {
        JsonNode longitude = pair.path(0);
        JsonNode latitude = pair.path(1);
        if (!longitude.isNumber()
                || !latitude.isNumber()
                || Math.abs(longitude.asDouble()) > 180
                || Math.abs(latitude.asDouble()) > 90) {
            throw Refusal.invalid("network.map.degrees");
        }
        return new Pole("", latitude.asDouble(), longitude.asDouble());
    }
}
