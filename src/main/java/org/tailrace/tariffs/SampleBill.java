package org.tailrace.tariffs;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.rating.Charge;

/** What a made-up customer would pay for a whole month. {@code about} describes them. */
public record SampleBill(String about, BigDecimal kwh, List<Line> lines, BigDecimal total) {
    /** A charge, and how it was worked out. */
    public record Line(Charge.Kind kind, String working, BigDecimal amount) {}
}
