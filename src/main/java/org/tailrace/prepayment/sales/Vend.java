package org.tailrace.prepayment.sales;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.vending.Split;

/**
 * A sale.
 *
 * @param issue the number under which its tokens can be shown again
 * @param keyChange tokens to type in before these, if the meter has not had them yet
 */
public record Vend(
        long receipt,
        BigDecimal kwh,
        List<String> tokens,
        long issue,
        String meter,
        String account,
        Split split,
        List<String> keyChange) {}
