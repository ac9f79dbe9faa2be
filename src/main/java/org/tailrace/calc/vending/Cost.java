package org.tailrace.calc.vending;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.money.Rounding;
import org.tailrace.calc.rating.Charge;

/** What a customer is charged, in the parts that a receipt shows. Energy is net of a minimum bill and a discount. */
public record Cost(BigDecimal fixed, BigDecimal energy, BigDecimal tax) {
    public static Cost nothing(Rounding rounding) {
        return new Cost(rounding.zero(), rounding.zero(), rounding.zero());
    }

    /** A lifeline discount is on the whole bill, so the fixed charge has its share of it. */
    static Cost of(List<Charge> charges, Rounding rounding) {
        BigDecimal fixed = rounding.zero();
        BigDecimal tax = rounding.zero();
        for (Charge charge : charges) {
            switch (charge.kind()) {
                case FIXED, LAMPS, RATING -> fixed = fixed.add(charge.amount());
                case LIFELINE -> fixed = fixed.subtract(rounding.percentOf(requireNonNull(charge.price()), fixed));
                case TAX -> tax = tax.add(charge.amount());
                default -> {}
            }
        }
        return new Cost(fixed, Charge.total(charges).subtract(fixed).subtract(tax), tax);
    }

    public BigDecimal sales() {
        return fixed.add(energy);
    }

    public BigDecimal total() {
        return sales().add(tax);
    }

    public Cost minus(Cost other) {
        return new Cost(fixed.subtract(other.fixed), energy.subtract(other.energy), tax.subtract(other.tax));
    }
}
