package org.tailrace.calc.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SupplyHistoryTest {
    private static final int CUSTOMERS = 10;

    private final List<Interruption> all = new ArrayList<>();

    @Test
    void anOutageAcrossMidnightIsOneInterruption() {
        fault(1, 0, 4, "01-10T23:15", "01-11T01:45");
        Indices january = month(1).unplanned();
        assertThat(january).isEqualTo(new Indices(60, 0.4, 1)); // 4 x 150 min / 10
        assertThat(january.caidiMinutes()).isEqualTo(150);
    }

    @Test
    void minutesFallInTheirOwnMonthAndTheInterruptionInTheFirst() {
        fault(1, 0, 10, "01-31T22:00", "02-01T03:00");
        assertThat(month(1).unplanned()).isEqualTo(new Indices(120, 1, 1));
        assertThat(month(2).unplanned()).isEqualTo(new Indices(180, 0, 0));
        assertThat(month(2).unplanned().caidiMinutes()).isNull();
        assertThat(month(1).plus(month(2)).unplanned().caidiMinutes()).isEqualTo(300);
    }

    @Test
    void stagedRestorationCountsEachGroupsOwnTime() {
        fault(1, 0, 5, "01-10T10:00", "01-10T10:30");
        fault(1, 5, 8, "01-10T10:00", "01-10T12:00");
        fault(1, 8, 10, "01-10T10:00", "01-10T16:00");
        assertThat(month(1).unplanned()).isEqualTo(new Indices(123, 1, 1)); // (5 x 30 + 3 x 120 + 2 x 360) / 10
        assertThat(month(1).hoursBetween(1)).isEqualTo(738); // 744 - 6
    }

    @Test
    void overlappingFaultsCountOnceAndTheTimeGoesToTheFirstCause() {
        fault(1, 0, 4, "01-10T10:00", "01-10T12:00");
        add(2, false, Cause.STORM, 0, 10, "01-10T11:00", "01-10T13:00");
        add(3, false, Cause.STORM, 0, 10, "01-10T11:30", "01-10T12:30");
        assertThat(month(1).byCause())
                .containsEntry(Cause.TREES, new Indices(48, 0.4, 1)) // 4 x 120 / 10
                .containsEntry(Cause.STORM, new Indices(96, 0.6, 1)); // (4 x 60 + 6 x 120) / 10
        assertThat(month(1).hoursBetween(2)).isEqualTo(370.5); // (744 - 3) / 2
    }

    @Test
    void aFaultInsideAPlannedOutageTakesItsMinutesFromIt() {
        add(1, true, Cause.MAINTENANCE, 0, 10, "01-10T08:00", "01-10T12:00");
        fault(2, 0, 5, "01-10T09:00", "01-10T10:00");
        assertThat(month(1).unplanned()).isEqualTo(new Indices(30, 0.5, 1));
        assertThat(month(1).planned()).isEqualTo(new Indices(210, 1, 1)); // (5 x 180 + 5 x 240) / 10
        assertThat(month(1).availabilityPercent()).isCloseTo(99.4624, within(0.0001)); // 1 - 240 / 44,640
    }

    @Test
    void minutesAndInterruptionsAgreeWithCountingMinuteByMinute() {
        Random random = new Random(7);
        Instant start = at("01-01T00:00");
        for (int round = 0; round < 200; round++) {
            BitSet faults = new BitSet();
            BitSet any = new BitSet();
            List<Interruption> given = new ArrayList<>();
            for (int outage = 0; outage < 8; outage++) {
                int off = random.nextInt(100);
                int on = off + random.nextInt(25);
                boolean planned = random.nextBoolean();
                given.add(new Interruption(
                        1, outage, planned, Cause.LINE, start.plusSeconds(60L * off), start.plusSeconds(60L * on)));
                any.set(off, on);
                faults.set(off, planned ? off : on);
            }
            Reliability found = new SupplyHistory(given).between(start, at("02-01T00:00"), 1);
            assertThat(found.unplanned().saidiMinutes()).isEqualTo(faults.cardinality());
            assertThat(found.planned().saidiMinutes()).isEqualTo(any.cardinality() - faults.cardinality());
            assertThat(found.unplanned().saifi()).isEqualTo((double) faults.stream()
                    .filter(minute -> minute == 0 || !faults.get(minute - 1))
                    .count());
        }
    }

    private void fault(long outage, int firstCustomer, int endCustomer, String off, String on) {
        add(outage, false, Cause.TREES, firstCustomer, endCustomer, off, on);
    }

    private void add(
            long outage, boolean planned, Cause cause, int firstCustomer, int endCustomer, String off, String on) {
        for (int customer = firstCustomer; customer < endCustomer; customer++) {
            all.add(new Interruption(customer, outage, planned, cause, at(off), at(on)));
        }
    }

    private Reliability month(int month) {
        return new SupplyHistory(all)
                .between(at("0" + month + "-01T00:00"), at("0" + (month + 1) + "-01T00:00"), CUSTOMERS);
    }

    private static Instant at(String time) {
        return Instant.parse("2025-" + time + ":00Z");
    }
}
