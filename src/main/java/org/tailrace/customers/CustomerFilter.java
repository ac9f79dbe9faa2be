package org.tailrace.customers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/**
 * Which customers a list shows.
 *
 * @param route a route's name, {@link #NO_ROUTE}, or empty for all
 * @param pastEnd only temporary supplies that are still connected after their last day
 * @param words part of the account, name or phone; empty for all
 */
public record CustomerFilter(String route, @Nullable CustomerStatus status, boolean pastEnd, String words) {
    public static final String NO_ROUTE = "-";
    public static final String PAST_END = "past_end";

    /** From an address's parameters. The status is one of {@link CustomerStatus}, {@link #PAST_END}, or empty. */
    public static CustomerFilter of(String route, String status, String words) {
        if (status.isEmpty() || status.equals(PAST_END)) {
            return new CustomerFilter(route, null, !status.isEmpty(), words);
        }
        List<String> names = Arrays.stream(CustomerStatus.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(status)) {
            throw Refusal.invalid("platform.input.oneOf", String.join(", ", names) + ", " + PAST_END)
                    .at("status");
        }
        return new CustomerFilter(route, CustomerStatus.valueOf(status.toUpperCase(Locale.ROOT)), false, words);
    }
}
