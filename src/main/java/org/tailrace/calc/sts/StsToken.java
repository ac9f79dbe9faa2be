package org.tailrace.calc.sts;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A token in the clear, and the way to and from its 20 digits. A key change's data is part of a key, so it stays inside. */
public final class StsToken {
    public static final int ALL_REGISTERS = 0xFFFF;
    public static final int EVERY_TEST = -1;

    private static final int DIGITS = 20;
    private static final int DATA_BITS = 44;
    private static final int CLASS_AT = 27;
    private static final long CLASS_MASK = 3L << CLASS_AT;

    private final StsKind kind;
    private final long data;

    StsToken(StsKind kind, long data) {
        this.kind = kind;
        this.data = data;
    }

    /** @param field the amount as {@link TransferAmount} gives it, or the register to clear, or zero */
    public static StsToken timed(StsKind kind, int random, int tid, int field) {
        if (!kind.hasTid()) {
            throw new IllegalArgumentException(kind + " carries no TID");
        }
        Objects.checkIndex(random, 1 << 4);
        Objects.checkIndex(tid, 1 << 24);
        Objects.checkIndex(field, 1 << 16);
        return new StsToken(kind, ((long) random << 40) | ((long) tid << 16) | field);
    }

    public static StsToken credit(int random, int tid, int field) {
        return timed(StsKind.CREDIT, random, tid, field);
    }

    /** @param control a bit for each test or display, or {@link #EVERY_TEST} */
    public static StsToken test(MeterNumber meter, long control) {
        long data = (control << (meter.isLong() ? 16 : 8)) & ((1L << DATA_BITS) - 1);
        return new StsToken(meter.isLong() ? StsKind.LONG_NUMBER_TEST : StsKind.TEST, data);
    }

    /** Empty for a slip of the finger, another meter's token or a wrong key, which all look alike. */
    public static Optional<StsToken> read(String digits, TokenCipher cipher) {
        if (!digits.matches("[0-9]{20}") || new BigInteger(digits).bitLength() > Long.SIZE + 2) {
            return Optional.empty();
        }
        BigInteger number = new BigInteger(digits);
        int tokenClass = (int) ((number.longValue() & CLASS_MASK) >>> CLASS_AT);
        long sent = (number.longValue() & ~CLASS_MASK)
                | (number.shiftRight(Long.SIZE).longValue() << CLASS_AT);
        long block = tokenClass == 1 ? sent : cipher.decrypt(sent);
        return StsKind.of(tokenClass, (int) (block >>> 60))
                .map(kind -> new StsToken(kind, (block >>> 16) & ((1L << DATA_BITS) - 1)))
                .filter(token -> token.block() == block);
    }

    public String digits(TokenCipher cipher) {
        return kind.isTest() ? digitsInTheClear() : written(cipher.encrypt(block()));
    }

    /** Only a test token needs no key. */
    public String digitsInTheClear() {
        if (!kind.isTest()) {
            throw new IllegalStateException(kind + " must be encrypted");
        }
        return written(block());
    }

    public StsKind kind() {
        return kind;
    }

    public int tid() {
        return (int) (timedData() >>> 16) & 0xFFFFFF;
    }

    public int field() {
        return (int) timedData() & 0xFFFF;
    }

    /** Whether it is a test token that this meter's maker field lets through. */
    public boolean isTestFor(MeterNumber meter) {
        return kind.isTest() && equals(test(meter, data >>> (meter.isLong() ? 16 : 8)));
    }

    long data() {
        return data;
    }

    private long timedData() {
        if (!kind.hasTid()) {
            throw new IllegalStateException(kind + " carries no TID or amount");
        }
        return data;
    }

    private long block() {
        long fields = ((long) kind.subclass << DATA_BITS) | data;
        return (fields << 16) | crc(((long) kind.tokenClass << 48) | fields);
    }

    private String written(long block) {
        String digits = BigInteger.valueOf((block & CLASS_MASK) >>> CLASS_AT)
                .shiftLeft(Long.SIZE)
                .or(new BigInteger(Long.toUnsignedString((block & ~CLASS_MASK) | ((long) kind.tokenClass << CLASS_AT))))
                .toString();
        return "0".repeat(DIGITS - digits.length()) + digits;
    }

    /** CRC-16/MODBUS of seven bytes, with the result's bytes swapped. */
    static int crc(long fields) {
        int crc = 0xFFFF;
        for (int shift = 48; shift >= 0; shift -= Byte.SIZE) {
            crc ^= (int) (fields >>> shift) & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc >>> 1) ^ ((crc & 1) == 0 ? 0 : 0xA001);
            }
        }
        return ((crc & 0xFF) << 8) | (crc >>> 8);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StsToken token && kind == token.kind && data == token.data;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, data);
    }

    @Override
    public String toString() {
        return "StsToken " + kind;
    }
}
