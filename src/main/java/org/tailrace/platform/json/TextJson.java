package org.tailrace.platform.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.text.Text;

/** Stores a {@link Text} as its key and its values, so that it can be read later in any language. */
final class TextJson {
    private TextJson() {}

    static final class Writer extends JsonSerializer<Text> {
        @Override
        public void serialize(Text text, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeStartObject();
            out.writeStringField("key", text.key());
            out.writeArrayFieldStart("values");
            for (Object value : text.values()) {
                if (value instanceof BigDecimal decimal) {
                    out.writeObject(Map.of("decimal", decimal));
                } else if (value instanceof LocalDate date) {
                    out.writeObject(Map.of("date", date));
                } else if (value instanceof Period period) {
                    out.writeObject(Map.of("period", period));
                } else if (value instanceof Text || value instanceof Long || value instanceof Integer) {
                    out.writeObject(value);
                } else {
                    out.writeString(value.toString());
                }
            }
            out.writeEndArray();
            out.writeEndObject();
        }
    }

    static final class Reader extends JsonDeserializer<Text> {
        @Override
        public Text deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode text = context.readTree(parser);
            List<Object> values = new ArrayList<>();
            for (JsonNode value : text.path("values")) {
                if (value.has("decimal")) {
                    values.add(new BigDecimal(value.get("decimal").asText()));
                } else if (value.has("date")) {
                    values.add(LocalDate.parse(value.get("date").asText()));
                } else if (value.has("period")) {
                    values.add(context.readTreeAsValue(value.get("period"), Period.class));
                } else if (value.has("key")) {
                    values.add(context.readTreeAsValue(value, Text.class));
                } else {
                    values.add(value.isNumber() ? value.numberValue() : value.asText());
                }
            }
            return new Text(text.path("key").asText(), values);
        }
    }
}
