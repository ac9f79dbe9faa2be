package org.tailrace.platform.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StringDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.tailrace.platform.text.Text;

/** JSON for what is stored. It is spelled as in the API, but a {@link Text} is not put into words. */
@Singleton
public class Json {
    private final ObjectMapper mapper;

    Json(ObjectMapper mapper) {
        // What is stored was checked on its way in. Checking it again would slow a bill run, and could refuse old data.
        this.mapper = mapper.copy()
                .registerModule(new SimpleModule("stored")
                        .addSerializer(Text.class, new TextJson.Writer())
                        .addDeserializer(Text.class, new TextJson.Reader())
                        .addDeserializer(String.class, StringDeserializer.instance)
                        .addDeserializer(BigDecimal.class, new TextValues<>(BigDecimal.class, BigDecimal::new))
                        .addDeserializer(LocalDate.class, new TextValues<>(LocalDate.class, Json::date))
                        .addSerializer(LocalDate.class, ToStringSerializer.instance))
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
    }

    public String write(Object value) {
        try {
            return mapper.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> T read(String json, Class<T> type) {
        try {
            return mapper.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> T readOver(T defaults, String json, Class<T> type) {
        ObjectNode merged = mapper.valueToTree(defaults);
        return mapper.convertValue(merged.setAll(read(json, ObjectNode.class)), type);
    }

    /** The same for two values that differ only in spelling, such as 10 and 10.00. */
    public String canonical(Object value) {
        try {
            return mapper.writer()
                    .withAttribute(JsonConventions.CANONICAL, true)
                    .writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Several times as fast as the JDK's parser. */
    private static LocalDate date(String iso) {
        return iso.length() != 10
                ? LocalDate.parse(iso)
                : LocalDate.of(
                        Integer.parseInt(iso, 0, 4, 10),
                        Integer.parseInt(iso, 5, 7, 10),
                        Integer.parseInt(iso, 8, 10, 10));
    }
}
