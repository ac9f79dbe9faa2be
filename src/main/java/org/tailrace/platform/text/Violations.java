package org.tailrace.platform.text;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts what Bean Validation finds into our own words. A constraint's {@code message} may be a key of ours. */
public final class Violations {
    private Violations() {}

    /** For a service outside any scheme, where no guard turns what {@code @Valid} finds into a refusal. */
    public static void check(Validator validator, Object input) {
        Set<ConstraintViolation<Object>> violations = validator.validate(input);
        if (!violations.isEmpty()) {
            throw refusal(violations);
        }
    }

    public static Refusal refusal(Set<? extends ConstraintViolation<?>> violations) {
        List<Refusal.Fault> faults = violations.stream()
                .map(violation -> new Refusal.Fault(null, field(violation), text(violation)))
                .sorted(Comparator.comparing(Refusal.Fault::toString))
                .toList();
        return new Refusal(
                Refusal.Kind.INVALID,
                faults.size() == 1 ? faults.get(0).text() : Text.of("platform.input.several"),
                faults);
    }

    private static String field(ConstraintViolation<?> violation) {
        StringBuilder field = new StringBuilder();
        for (jakarta.validation.Path.Node node : violation.getPropertyPath()) {
            if (node.getIndex() != null) {
                field.append('[').append(node.getIndex()).append(']');
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                field.append(field.isEmpty() ? "" : ".").append(node.getName());
            }
        }
        return field.toString();
    }

    private static Text text(ConstraintViolation<?> violation) {
        if (!violation.getMessageTemplate().startsWith("{")) {
            return Text.of(violation.getMessageTemplate());
        }
        Map<String, Object> limits = violation.getConstraintDescriptor().getAttributes();
        return switch (violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName()) {
            case "NotNull", "NotBlank", "NotEmpty" -> Text.of("platform.input.required");
            case "Positive" -> Text.of("platform.input.positive");
            case "PositiveOrZero" -> Text.of("platform.input.notNegative");
            case "Min", "DecimalMin" -> Text.of("platform.input.atLeast", limits.get("value"));
            case "Max", "DecimalMax" -> Text.of("platform.input.atMost", limits.get("value"));
            case "Digits" -> Text.of("platform.input.digits", limits.get("integer"), limits.get("fraction"));
            case "Size" ->
                Text.of(
                        violation.getInvalidValue() instanceof String
                                ? "platform.input.length"
                                : "platform.input.count",
                        limits.get("min"),
                        limits.get("max"));
            default -> Text.of("platform.input.wrongKind");
        };
    }
}
