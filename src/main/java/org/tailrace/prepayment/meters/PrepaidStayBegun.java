package org.tailrace.prepayment.meters;

import org.tailrace.calc.metering.Fitting;

/** Fired when a meter's stay becomes prepaid, or a prepaid meter is fitted. */
public record PrepaidStayBegun(Fitting stay) {}
