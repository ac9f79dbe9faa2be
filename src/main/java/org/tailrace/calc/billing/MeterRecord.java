package org.tailrace.calc.billing;

import java.util.List;
import org.tailrace.calc.metering.Fitting;
import org.tailrace.calc.metering.Reading;

/** A fitting with the readings that a bill may need: its initial and final ones, and those of the period. */
public record MeterRecord(Fitting fitting, List<Reading> readings) {}
