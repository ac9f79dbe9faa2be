package org.tailrace.maintenance.work;

import java.math.BigDecimal;
import java.time.LocalDate;

/** Hours that someone put into a work order. */
public record Labour(long number, String person, LocalDate date, BigDecimal hours) {}
