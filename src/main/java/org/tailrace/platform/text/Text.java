package org.tailrace.platform.text;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something to say: a key in the message bundles and its values. It becomes words when it is shown. */
public record Text(String key, List<Object> values) {
    public Text {
        values = List.copyOf(values);
    }

    /** An absent value is shown as nothing, and an enum as its label. */
    public static Text of(String key, @Nullable Object... values) {
        List<Object> known = new ArrayList<>();
        for (Object value : values) {
            known.add(value instanceof Enum<?> choice ? label(choice) : requireNonNullElse(value, ""));
        }
        return new Text(key, known);
    }

    /** The key is {@code feature.EnumName.constant}; for {@code calc}, the sub-package stands for the feature. */
    public static Text label(Enum<?> choice) {
        Class<?> type = choice.getDeclaringClass();
        String bundle = type.getPackageName().replaceFirst("^org\\.tailrace\\.(?:calc\\.)?(\\w+).*", "$1");
        return new Text(
                bundle + "." + type.getSimpleName() + "." + choice.name().toLowerCase(Locale.ROOT), List.of());
    }
}
