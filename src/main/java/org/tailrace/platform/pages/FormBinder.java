package org.tailrace.platform.pages;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tailrace.platform.json.JsonErrors;
import org.tailrace.platform.json.TextValues;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** Makes a service's input record from a form's fields, so that pages and the API give a service the same thing. */
@Singleton
class FormBinder {
    /** {@code name}, {@code a.b} or {@code rows[3].b}. */
    private static final Pattern FIELD = Pattern.compile("[a-z]\\w*(\\[\\d{1,4}])?(\\.[a-z]\\w*(\\[\\d{1,4}])?){0,3}");

    private final ObjectMapper mapper;

    FormBinder(ObjectMapper mapper) {
        this.mapper = mapper.copy()
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
                .registerModule(new SimpleModule("typed")
                        .addDeserializer(BigDecimal.class, new TextValues<>(BigDecimal.class, Inputs::typedDecimal))
                        .addDeserializer(
                                Double.class,
                                new TextValues<>(
                                        Double.class,
                                        typed -> Inputs.typedDecimal(typed).doubleValue())));
        this.mapper.setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.SKIP));
    }

    /** A blank field is absent, and so is a row of blank fields. */
    <T> T bind(Map<String, List<String>> fields, Class<T> type) {
        ObjectNode tree = mapper.createObjectNode();
        fields.forEach((name, values) -> {
            List<String> filled =
                    values.stream().filter(value -> !value.isBlank()).toList();
            if (!filled.isEmpty() && FIELD.matcher(name).matches()) {
                JsonPointer place =
                        JsonPointer.compile("/" + name.replace("]", "").replaceAll("[.\\[]", "/"));
                JsonNode value = mapper.valueToTree(filled.size() == 1 ? filled.get(0) : filled);
                put(tree, place, value);
            }
        });
        try {
            return mapper.treeToValue(tree, type);
        } catch (JsonProcessingException e) {
            throw JsonErrors.refusal(e);
        }
    }

    private static void put(ObjectNode tree, JsonPointer place, JsonNode value) {
        try {
            if (place.last().mayMatchElement()) {
                tree.withArray(place.head()).add(value);
            } else {
                tree.withObject(place.head()).set(place.last().getMatchingProperty(), value);
            }
        } catch (UnsupportedOperationException clash) {
            throw Refusal.invalid("platform.input.wrongKind");
        }
    }
}
