package org.tailrace.metering;

import java.util.List;

/** Fired in the transaction that fits meters. The first fitting has this id, and the others follow it in order. */
public record MetersFitted(long firstId, List<NewFitting> fittings) {}
