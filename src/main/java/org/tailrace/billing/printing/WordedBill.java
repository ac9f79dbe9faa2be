package org.tailrace.billing.printing;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Reading;
import org.tailrace.platform.pages.BarChart;

/** A bill in words, the same on the page and on paper. */
public record WordedBill(List<MeterRow> meters, List<ChargeRow> charges, List<UseBar> use) {
    /** {@code working} is the sum that gives the kWh. */
    public record MeterRow(String meter, Reading from, Reading to, String working, BigDecimal kwh) {}

    /** With no amount, it is a heading for the lines below it. */
    public record ChargeRow(
            String label, String working, @Nullable BigDecimal amount) {}

    /** A month's use; an estimate's label is starred. */
    public record UseBar(String label, BigDecimal kwh) {}

    public BarChart chart() {
        return chart(use);
    }

    public static BarChart chart(List<UseBar> use) {
        return BarChart.of(use, UseBar::label, UseBar::kwh);
    }
}
