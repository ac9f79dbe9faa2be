package org.tailrace.prepayment.sales;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.vending.Split;
import org.tailrace.collections.ReceiptLine;
import org.tailrace.platform.text.Wording;

/** A sale's split in words. The lines add up to the amount paid. */
public final class SplitLines {
    private SplitLines() {}

    public static List<ReceiptLine> of(BigDecimal kwh, Split split, Wording words) {
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        parts.put("prepayment.line.fixed", split.fixed());
        parts.put("prepayment.line.tax", split.tax());
        parts.put("prepayment.line.arrears", split.arrears());
        parts.put("prepayment.line.instalment", split.instalment());
        parts.put("prepayment.line.creditUsed", split.creditUsed().negate());
        parts.put("prepayment.line.creditLeft", split.creditLeft());
        List<ReceiptLine> lines =
                new ArrayList<>(List.of(ReceiptLine.of(words.get("prepayment.line.energy", kwh), split.energy())));
        parts.forEach((key, amount) -> {
            if (amount.signum() != 0) {
                lines.add(ReceiptLine.of(words.get(key), amount));
            }
        });
        return lines;
    }
}
