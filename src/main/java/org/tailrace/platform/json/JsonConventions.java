package org.tailrace.platform.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.tailrace.calc.calendar.Period;
import org.tailrace.platform.access.Caller;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/** Decimals are strings, dates are ISO, periods are names, texts are words, choices are lower case, and an unknown field is an error. */
@Singleton
class JsonConventions implements ObjectMapperCustomizer {
    static final String CANONICAL = "canonical";

    private final Caller caller;
    private final Provider<Messages> messages;

    JsonConventions(Caller caller, Provider<Messages> messages) {
        this.caller = caller;
        this.messages = messages;
    }

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(new SimpleModule("tailrace")
                .addSerializer(BigDecimal.class, new Decimals())
                .addSerializer(Period.class, ToStringSerializer.instance)
                .addSerializer(Text.class, new InWords())
                .addDeserializer(BigDecimal.class, new TextValues<>(BigDecimal.class, Inputs::decimal))
                .addDeserializer(LocalDate.class, new TextValues<>(LocalDate.class, Inputs::date))
                .addDeserializer(
                        OffsetDateTime.class,
                        new TextValues<>(OffsetDateTime.class, text -> Times.read(text, caller.timeZone())))
                .addDeserializer(String.class, new TextValues<>(String.class, Inputs::text))
                .addDeserializer(
                        Period.class, new TextValues<>(Period.class, name -> Inputs.period(caller.calendar(), name))));
        mapper.setEnumNamingStrategy(EnumNamingStrategies.SNAKE_CASE);
        mapper.setConfig(mapper.getDeserializationConfig().with(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS));
        // A misspelt price must not be dropped in silence.
        mapper.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        mapper.enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS);
        mapper.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        mapper.disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
    }

    @Override
    public int priority() {
        // Last, so that these readers take the place of Jackson's own for dates.
        return MINIMUM_PRIORITY;
    }

    private final class InWords extends JsonSerializer<Text> {
        @Override
        public void serialize(Text text, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(messages.get().get(text));
        }
    }

    private static final class Decimals extends JsonSerializer<BigDecimal> {
        @Override
        public void serialize(BigDecimal value, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(
                    (provider.getAttribute(CANONICAL) == null ? value : value.stripTrailingZeros()).toPlainString());
        }
    }
}
