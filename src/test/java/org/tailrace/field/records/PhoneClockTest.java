package org.tailrace.field.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class PhoneClockTest {
    private static final long HOUR = 3_600_000;
    /** The phone left at hour 1,000 of the office's clock, and is back at hour 1,048. */
    private static final long LEFT = 1_000 * HOUR;

    private static final long BACK = 1_048 * HOUR;

    @Test
    void aClockThatIsSteadilyWrongIsCorrectedWithoutDoubt() {
        assertThat(made(10, 0, 48)).isEqualTo(at(1_010, false));
    }

    @Test
    void aClockThatWasResetAfterTheRecordIsReckonedFromTheStart() {
        assertThat(made(1_010, 1_000, 3)).isEqualTo(at(1_010, true));
    }

    @Test
    void aClockThatWasResetBeforeTheRecordIsReckonedFromTheEnd() {
        assertThat(made(2, 1_000, 30)).isEqualTo(at(1_020, true));
    }

    @Test
    void aTimeThatFitsNeitherIsTakenAsTheArrival() {
        assertThat(made(2, 1_000, 1_048)).isEqualTo(at(1_048, true));
    }

    /** All in hours, by the phone's clock. */
    private static PhoneClock made(long record, long left, long back) {
        return PhoneClock.of(
                record * HOUR, new PhoneClock.Meeting(LEFT, left * HOUR), new PhoneClock.Meeting(BACK, back * HOUR));
    }

    private static PhoneClock at(long hour, boolean isDoubtful) {
        return new PhoneClock(Instant.ofEpochMilli(hour * HOUR), isDoubtful);
    }
}
