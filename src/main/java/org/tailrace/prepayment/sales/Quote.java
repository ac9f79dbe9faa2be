package org.tailrace.prepayment.sales;

import java.math.BigDecimal;
import org.tailrace.calc.vending.Split;

/** What an amount would buy now. */
public record Quote(BigDecimal kwh, Split split) {}
