package org.tailrace.ledger;

import java.time.LocalDate;

/** A fiscal year for planning. It has no months, since a calendar may not know them so far ahead. */
public record YearAhead(int number, String name, LocalDate firstDay, LocalDate lastDay) {}
