package org.tailrace.network.balance;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;

/** Adds up one area of an energy balance. */
final class AreaSums {
    final String meter;
    final @Nullable CheckReading check;
    final List<String> visitFirst = new ArrayList<>();
    int customers;
    double customersKwh;
    double lossKwh;
    private BigDecimal passedOnKwh = BigDecimal.ZERO;

    AreaSums(String meter, @Nullable CheckReading check) {
        this.meter = meter;
        this.check = check;
    }

    /** An area that was read answers for itself; any other is part of this one. */
    void takeIn(AreaSums below) {
        BigDecimal read = below.checkKwh();
        if (read != null) {
            passedOnKwh = passedOnKwh.add(read);
        } else {
            passedOnKwh = passedOnKwh.add(below.passedOnKwh);
            customers += below.customers;
            customersKwh += below.customersKwh;
            lossKwh += below.lossKwh;
            visitFirst.addAll(below.visitFirst);
        }
    }

    /** Each part is rounded first, so that the row adds up by hand. */
    EnergyBalance.Area toArea() {
        BigDecimal sold = Figures.rounded(customersKwh, 0);
        BigDecimal lost = Figures.rounded(lossKwh, 0);
        BigDecimal read = checkKwh();
        BigDecimal stayed = read == null ? null : read.subtract(passedOnKwh);
        BigDecimal unexplained = stayed == null ? null : stayed.subtract(sold).subtract(lost);
        return new EnergyBalance.Area(
                meter,
                customers,
                check == null ? null : check.reading(),
                read,
                passedOnKwh,
                sold,
                lost,
                unexplained,
                stayed == null || unexplained == null
                        ? null
                        : Figures.ratio(100 * unexplained.doubleValue(), stayed.doubleValue(), 1),
                visitFirst);
    }

    private @Nullable BigDecimal checkKwh() {
        return check == null ? null : check.kwh();
    }
}
