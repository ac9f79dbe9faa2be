package org.tailrace.plant;

import java.time.LocalDate;
import java.util.Map;

/** A record of what the village really drew, such as the plant log. The load check asks every bean of this type. */
public interface LoggedPeaks {
    /** Each day's highest kW sent out to the village, without any ballast. Both ends are included. */
    Map<LocalDate, Double> dailyPeakKw(LocalDate from, LocalDate to);
}
