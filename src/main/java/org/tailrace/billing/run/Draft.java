package org.tailrace.billing.run;

import java.math.BigDecimal;
import java.util.List;
import org.tailrace.calc.billing.BillFlag;

/** A bill that waits to be issued. It has no number yet, and nothing has been posted. */
public record Draft(String account, String name, BigDecimal kwh, BigDecimal total, List<BillFlag> flags) {}
