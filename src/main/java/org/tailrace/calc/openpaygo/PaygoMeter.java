package org.tailrace.calc.openpaygo;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.vending.KeypadAnswer;

/** A simulated OpenPAYGO meter, with the windows of the reference implementation. */
public final class PaygoMeter {
    private static final int LOOK_BACK = 16;
    private static final int LONGEST_LOCK_DOUBLINGS = 9;

    /** Makers choose when the keypad starts to lock; this one forgives two slips. */
    private static final int SLIPS_FORGIVEN = 2;

    /**
     * All that it keeps but its key.
     *
     * @param settled no token at or below this count is taken any more
     * @param used the add tokens taken above that
     */
    public record Memory(
            int count,
            int settled,
            List<Integer> used,
            BigDecimal units,
            boolean unlocked,
            int wrongEntries,
            @Nullable Instant lockedUntil) {
        public static Memory at(int count) {
            return new Memory(count, count, List.of(), BigDecimal.ZERO, false, 0, null);
        }
    }

    private final PaygoDevice device;
    private final NavigableSet<Integer> used;
    private int count;
    private int settled;
    private BigDecimal units;
    private boolean unlocked;
    private int wrongEntries;
    private @Nullable Instant lockedUntil;

    public PaygoMeter(PaygoDevice device, Memory memory) {
        this.device = device;
        count = memory.count();
        settled = memory.settled();
        used = new TreeSet<>(memory.used());
        units = memory.units();
        unlocked = memory.unlocked();
        wrongEntries = memory.wrongEntries();
        lockedUntil = memory.lockedUntil();
    }

    public KeypadAnswer enter(String digits, Instant now) {
        if (lockedUntil != null && now.isBefore(lockedUntil)) {
            return KeypadAnswer.LOCKED;
        }
        List<PaygoToken> readings = device.read(digits, count + PaygoDevice.SYNC_WINDOW);
        Optional<PaygoToken> fresh = readings.stream().filter(this::isFresh).findFirst();
        if (fresh.isPresent()) {
            obey(fresh.get());
            wrongEntries = 0;
            return KeypadAnswer.ACCEPTED;
        } else if (!readings.isEmpty() && readings.get(0).count() <= count) {
            int at = readings.get(0).count();
            return at == count || used.contains(at) ? KeypadAnswer.USED : KeypadAnswer.OLD;
        }
        wrongEntries++;
        if (wrongEntries > SLIPS_FORGIVEN) {
            int doublings = Math.min(wrongEntries - SLIPS_FORGIVEN - 1, LONGEST_LOCK_DOUBLINGS);
            lockedUntil = now.plus(Duration.ofMinutes(1L << doublings));
        }
        return KeypadAnswer.WRONG;
    }

    public void use(BigDecimal usedUnits) {
        if (!unlocked) {
            units = units.subtract(usedUnits).max(BigDecimal.ZERO);
        }
    }

    public Memory memory() {
        return new Memory(count, settled, List.copyOf(used), units, unlocked, wrongEntries, lockedUntil);
    }

    private boolean isFresh(PaygoToken token) {
        int ahead = token.count() - count;
        return switch (token.kind()) {
            case SYNC -> ahead > -PaygoDevice.WINDOW;
            case SET, DISABLE -> ahead > 0 && ahead <= PaygoDevice.WINDOW;
            case ADD -> token.count() > settled && ahead <= PaygoDevice.WINDOW && !used.contains(token.count());
        };
    }

    private void obey(PaygoToken token) {
        count = Math.max(count, token.count());
        switch (token.kind()) {
            case ADD -> {
                units = units.add(BigDecimal.valueOf(token.value()));
                used.add(token.count());
            }
            case SET -> {
                units = BigDecimal.valueOf(token.value());
                unlocked = false;
            }
            case DISABLE -> unlocked = true;
            case SYNC -> {}
        }
        settled = Math.max(settled, token.kind() == PaygoKind.ADD ? count - LOOK_BACK : token.count());
        used.headSet(count - LOOK_BACK, true).clear();
    }
}
