package org.tailrace.maintenance.stores;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tailrace.calc.money.Rounding;

/**
 * One part's movements at moving average cost. Goods often reach the shelf before their invoice reaches the accountant,
 * so the whole history is worked out afresh from the prices known now.
 *
 * @param values by movement, what it adds to the stock's value
 * @param unitCost the average now, or when there was last any stock
 */
record AverageCost(Map<Long, BigDecimal> values, BigDecimal value, BigDecimal unitCost) {
    private record Lot(BigDecimal quantity, BigDecimal value) {
        /** All of the quantity takes all of the value, so rounding leaves nothing on an empty shelf. */
        BigDecimal share(BigDecimal taken, Rounding rounding) {
            return value.multiply(taken).divide(quantity, rounding.decimals(), RoundingMode.HALF_UP);
        }

        Lot plus(BigDecimal more, BigDecimal worth) {
            return new Lot(quantity.add(more), value.add(worth));
        }
    }

    /** @param prices by delivery; one that has none yet costs nothing */
    static AverageCost of(List<StockMovement> oldestFirst, Map<Long, BigDecimal> prices, Rounding rounding) {
        Map<Long, BigDecimal> values = new HashMap<>();
        Map<Long, Lot> issued = new HashMap<>();
        Lot stock = new Lot(BigDecimal.ZERO, rounding.zero());
        Lot lastHeld = new Lot(BigDecimal.ONE, rounding.zero());
        for (StockMovement movement : oldestFirst) {
            if (movement.kind() == MovementKind.CANCELLATION
                    || (movement.kind() == MovementKind.DELIVERY && !movement.standingDelivery())) {
                continue;
            }
            BigDecimal quantity = movement.quantity();
            BigDecimal value;
            if (movement.kind() == MovementKind.DELIVERY) {
                value = prices.getOrDefault(movement.number(), rounding.zero());
            } else if (movement.kind() == MovementKind.RETURN) {
                Lot out = requireNonNull(issued.get(movement.undoes()));
                value = out.share(quantity, rounding);
                issued.put(movement.undoes(), out.plus(quantity, value));
            } else {
                value = lastHeld.share(quantity, rounding);
                issued.put(movement.number(), new Lot(quantity, value));
            }
            values.put(movement.number(), value);
            stock = stock.plus(quantity, value);
            lastHeld = stock.quantity().signum() > 0 ? stock : lastHeld;
        }
        return new AverageCost(
                values, stock.value(), lastHeld.value().divide(lastHeld.quantity(), MathContext.DECIMAL64));
    }
}
