package org.tailrace.metering.fitting;

import java.util.List;
import org.tailrace.metering.reading.StoredReading;

/** All that is known of one meter. Each list has the latest first, and there is always a stay. */
public record MeterFile(String serial, List<MeterStay> stays, List<StoredReading> readings, List<AccuracyCheck> tests) {
    public MeterStay latest() {
        return stays.get(0);
    }
}
