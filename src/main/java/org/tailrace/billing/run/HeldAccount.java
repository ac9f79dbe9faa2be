package org.tailrace.billing.run;

import org.tailrace.calc.billing.HoldReason;

/** An account that could not be billed. {@code reason} is in words; {@code about} is the meter or tariff that it names. */
public record HeldAccount(String account, String name, String reason, HoldReason code, String about) {}
