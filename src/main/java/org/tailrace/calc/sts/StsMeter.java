package org.tailrace.calc.sts;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.vending.KeypadAnswer;

/** A simulated STS keypad meter. It knows only its own key and memory, as a real one does. */
public final class StsMeter {
    private static final int REMEMBERED_TIDS = 50;
    private static final Duration KEY_CHANGE_PATIENCE = Duration.ofMinutes(10);
    private static final BigDecimal REGISTER_KWH = new BigDecimal("9999999.9");

    /** All that it keeps but its key. */
    public record Memory(
            KeyDetails details,
            List<Integer> tids,
            BigDecimal creditKwh,
            @Nullable Long powerLimitWatts,
            boolean tampered,
            List<String> keyChangeParts,
            @Nullable Instant keyChangeBegun) {
        /** A new meter refuses tokens that are older than itself, or than the last that it is said to have had. */
        public static Memory made(KeyDetails details, Instant when, @Nullable Integer lastTid) {
            long minute = Math.max(Tid.minutes(when, details.baseYear()) - 1, requireNonNullElse(lastTid, -1));
            List<Integer> tids = List.of((int) Math.min(minute, 0xFFFFFF));
            return new Memory(details, tids, BigDecimal.ZERO, null, false, List.of(), null);
        }
    }

    private final MeterNumber number;
    private final Supplier<StaTables> tables;
    private final NavigableSet<Integer> tids;
    private final List<String> parts;
    private byte[] key;
    private KeyDetails details;
    private BigDecimal creditKwh;
    private @Nullable Long powerLimitWatts;
    private boolean tampered;
    private @Nullable Instant keyChangeBegun;

    public StsMeter(MeterNumber number, byte[] decoderKey, Supplier<StaTables> tables, Memory memory) {
        this.number = number;
        this.tables = tables;
        key = decoderKey.clone();
        details = memory.details();
        tids = new TreeSet<>(memory.tids());
        creditKwh = memory.creditKwh();
        powerLimitWatts = memory.powerLimitWatts();
        tampered = memory.tampered();
        parts = new ArrayList<>(memory.keyChangeParts());
        keyChangeBegun = memory.keyChangeBegun();
    }

    public KeypadAnswer enter(String digits, Instant now) {
        StsToken token = read(digits).orElse(null);
        if (token == null) {
            return KeypadAnswer.WRONG;
        } else if (token.kind().isTest()) {
            return token.isTestFor(number) ? KeypadAnswer.ACCEPTED : KeypadAnswer.WRONG;
        } else if (token.kind().isKeyChange()) {
            return changeKey(digits, now);
        } else if (tids.contains(token.tid())) {
            return KeypadAnswer.USED;
        } else if (!tids.isEmpty() && token.tid() < tids.first()) {
            return KeypadAnswer.OLD;
        } else if (token.tid() > Tid.last(details)) {
            return KeypadAnswer.KEY_EXPIRED;
        }
        KeypadAnswer answer = obey(token);
        if (answer == KeypadAnswer.ACCEPTED) {
            tids.add(token.tid());
            if (tids.size() > REMEMBERED_TIDS) {
                tids.pollFirst();
            }
        }
        return answer;
    }

    public void use(BigDecimal kwh) {
        creditKwh = creditKwh.subtract(kwh).max(BigDecimal.ZERO);
    }

    public void openCover() {
        tampered = true;
    }

    public Memory memory() {
        return new Memory(
                details, List.copyOf(tids), creditKwh, powerLimitWatts, tampered, List.copyOf(parts), keyChangeBegun);
    }

    public byte[] key() {
        return key.clone();
    }

    private KeypadAnswer obey(StsToken token) {
        switch (token.kind()) {
            case CREDIT -> {
                BigDecimal topped = creditKwh.add(TransferAmount.kwh(token.field()));
                if (!details.takesCredit()) {
                    return KeypadAnswer.DEFAULT_KEY;
                } else if (topped.compareTo(REGISTER_KWH) > 0) {
                    return KeypadAnswer.FULL;
                }
                creditKwh = topped;
            }
            case CLEAR_CREDIT -> {
                if (token.field() != 0 && token.field() != StsToken.ALL_REGISTERS) {
                    return KeypadAnswer.UNSUPPORTED;
                }
                creditKwh = BigDecimal.ZERO;
            }
            case POWER_LIMIT -> powerLimitWatts = TransferAmount.units(token.field());
            case CLEAR_TAMPER -> tampered = false;
            default -> {
                return KeypadAnswer.UNSUPPORTED;
            }
        }
        return KeypadAnswer.ACCEPTED;
    }

    private KeypadAnswer changeKey(String digits, Instant now) {
        if (keyChangeBegun == null || now.isAfter(keyChangeBegun.plus(KEY_CHANGE_PATIENCE))) {
            parts.clear();
            keyChangeBegun = now;
        }
        parts.remove(digits);
        parts.add(digits);
        KeyChange change = KeyChange.assemble(
                        details,
                        parts.stream().flatMap(part -> read(part).stream()).toList())
                .orElse(null);
        if (change == null) {
            return KeypadAnswer.PART_ACCEPTED;
        }
        key = change.key();
        details = change.details();
        if (change.isRollover()) {
            tids.clear();
            tids.add(-1);
        }
        parts.clear();
        keyChangeBegun = null;
        return KeypadAnswer.ACCEPTED;
    }

    private Optional<StsToken> read(String digits) {
        return StsToken.read(digits, TokenCipher.of(details, key, tables));
    }
}
