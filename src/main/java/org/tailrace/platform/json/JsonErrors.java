package org.tailrace.platform.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tailrace.platform.text.Refusal;

/** Turns Jackson's complaints into refusals that name the field. */
public final class JsonErrors {
    private JsonErrors() {}

    public static Refusal refusal(JsonProcessingException failure) {
        if (failure instanceof StreamConstraintsException || failure.getCause() instanceof StreamConstraintsException) {
            return JsonLimits.passed();
        }
        if (!(failure instanceof JsonMappingException mapping) || failure.getCause() instanceof JsonParseException) {
            return Refusal.of(Refusal.Kind.MALFORMED, "platform.input.notJson", failure.getOriginalMessage());
        }
        Refusal refusal = cause(mapping);
        return mapping.getPath().isEmpty() ? refusal : refusal.at(path(mapping));
    }

    private static Refusal cause(JsonMappingException failure) {
        if (failure.getCause() instanceof Refusal refusal) {
            return refusal;
        } else if (failure instanceof UnrecognizedPropertyException unknown) {
            return Refusal.invalid(
                    "platform.input.unknownField",
                    unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        } else if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return expected(mismatch.getTargetType());
        }
        return Refusal.invalid("platform.input.wrongKind");
    }

    private static Refusal expected(Class<?> type) {
        if (type.isEnum()) {
            return Refusal.invalid(
                    "platform.input.oneOf",
                    Arrays.stream(type.getEnumConstants())
                            .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", ")));
        } else if (type == UUID.class) {
            return Refusal.invalid("platform.input.uuid");
        } else if (Set.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
            return Refusal.invalid("platform.input.wholeNumber");
        }
        return Refusal.invalid("platform.input.wrongKind");
    }

    private static String path(JsonMappingException failure) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : failure.getPath()) {
            path.append(
                    step.getFieldName() == null
                            ? "[" + step.getIndex() + "]"
                            : (path.isEmpty() ? "" : ".") + step.getFieldName());
        }
        return path.toString();
    }
}
