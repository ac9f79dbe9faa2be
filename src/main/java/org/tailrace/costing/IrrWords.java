package org.tailrace.costing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.tailrace.platform.text.Text;

/** Says the internal rate of return, or why there is no single one. */
public final class IrrWords {
    private IrrWords() {}

    public static Text of(List<BigDecimal> percents) {
        String all =
                percents.stream().map(percent -> percent.toPlainString() + "%").collect(Collectors.joining(", "));
        return switch (percents.size()) {
            case 0 -> Text.of("costing.irr.none");
            case 1 -> Text.of("costing.irr.one", all);
            default -> Text.of("costing.irr.several", all);
        };
    }
}
