package org.tailrace.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.platform.pages.Choice;

/** Engineering values as people read them. */
public final class Shown {
    private Shown() {}

    public static @Nullable BigDecimal roundedOrNull(@Nullable Double value, int decimals) {
        return value == null ? null : Figures.rounded(value, decimals);
    }

    public static BigDecimal percent(double share) {
        return Figures.rounded(100 * share, 1);
    }

    /** As it was typed. */
    public static @Nullable BigDecimal plain(@Nullable Double value) {
        return value == null
                ? null
                : new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    public static String hour(int hour) {
        return String.format(Locale.ROOT, "%02d:00", hour);
    }

    public static List<Choice> hours() {
        return IntStream.range(0, 24)
                .mapToObj(hour -> new Choice(String.valueOf(hour), hour(hour)))
                .toList();
    }
}
