package org.tailrace.calc.openpaygo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bouncycastle.crypto.macs.SipHash;
import org.bouncycastle.crypto.params.KeyParameter;

/** Makes and reads the tokens of one OpenPAYGO device. Not for use by several threads. */
public final class PaygoDevice {
    public static final int KEY_BYTES = 16;
    public static final int LARGEST_STARTING_CODE = 999_999_999;

    /** How far past its count the reference device looks for a token, and for a sync token. */
    public static final int WINDOW = 64;

    public static final int SYNC_WINDOW = 100;

    private static final int DISABLE_VALUE = 998;
    private static final int SYNC_VALUE = 999;

    private final SipHash hash = new SipHash();
    private final byte[] message = new byte[Long.BYTES];
    private final PaygoForm form;
    private final long startingCode;

    /** @param startingCode zero to derive it from the key */
    public PaygoDevice(byte[] key, int startingCode, PaygoForm form) {
        Objects.checkIndex(startingCode, LARGEST_STARTING_CODE + 1);
        this.form = form;
        hash.init(new KeyParameter(key));
        this.startingCode = startingCode == 0 ? standardCode(hashOf(key)) : startingCode;
    }

    /** @param value ignored for disable and sync */
    public PaygoToken issue(int count, PaygoKind kind, int value) {
        int carried = switch (kind) {
            case DISABLE -> DISABLE_VALUE;
            case SYNC -> SYNC_VALUE;
            case ADD, SET -> Objects.checkIndex(value, form.largestValue() + 1);
        };
        return new Chain(carried).token(kind, kind.countAfter(count));
    }

    /** As many add tokens as the value needs, to be typed in this order. */
    public List<PaygoToken> add(int count, long value) {
        List<PaygoToken> tokens = new ArrayList<>();
        // The full tokens share a chain, so it is walked once.
        Chain full = new Chain(form.largestValue());
        int at = count;
        for (long left = value; left > 0; left -= form.largestValue()) {
            at = PaygoKind.ADD.countAfter(at);
            tokens.add((left < form.largestValue() ? new Chain((int) left) : full).token(PaygoKind.ADD, at));
        }
        return tokens;
    }

    /** Sync tokens that bring a device from its count past ours, each within reach of the one before. */
    public List<PaygoToken> sync(int deviceCount, int ourCount) {
        if (deviceCount > ourCount) {
            throw new IllegalArgumentException("A device's count cannot be moved back");
        }
        List<PaygoToken> tokens = new ArrayList<>();
        Chain chain = new Chain(SYNC_VALUE);
        int goal = PaygoKind.SYNC.countAfter(ourCount);
        for (int at = deviceCount; at < goal; ) {
            at = Math.min(goal, PaygoKind.SYNC.countAfter(at + SYNC_WINDOW - 2));
            tokens.add(chain.token(PaygoKind.SYNC, at));
        }
        return tokens;
    }

    /** Every reading of the digits at a count up to the limit, lowest first. Almost always one, or none. */
    public List<PaygoToken> read(String digits, int highestCount) {
        List<PaygoToken> found = new ArrayList<>();
        form.read(digits).ifPresent(code -> {
            int value = Math.floorMod(code - startingCode, form.modulus());
            Chain chain = new Chain(value);
            for (int count = 1; count <= highestCount; count++) {
                if (chain.codeAt(count) == code) {
                    found.add(new PaygoToken(digits, kindOf(count, value), value, count));
                }
            }
        });
        return found;
    }

    long startingCode() {
        return startingCode;
    }

    long hashOf(byte[] bytes) {
        hash.update(bytes, 0, bytes.length);
        return hash.doFinal();
    }

    /** An extended device reads 998 and 999 as plain values. */
    private PaygoKind kindOf(int count, int value) {
        if (count % 2 == 0) {
            return PaygoKind.ADD;
        } else if (form.extended() || value < DISABLE_VALUE) {
            return PaygoKind.SET;
        }
        return value == DISABLE_VALUE ? PaygoKind.DISABLE : PaygoKind.SYNC;
    }

    private long step(long code) {
        long word = form.extended() ? code : (code << 32) | code;
        for (int i = 0; i < Long.BYTES; i++) {
            message[i] = (byte) (word >>> (56 - Byte.SIZE * i));
        }
        return form.extended() ? extendedCode(hashOf(message)) : standardCode(hashOf(message));
    }

    private static long standardCode(long hashed) {
        long code = (((hashed >>> 32) ^ hashed) & 0xFFFFFFFFL) >>> 2;
        return code > 999_999_999 ? code - 73_741_825 : code;
    }

    private static long extendedCode(long hashed) {
        long code = hashed >>> 24;
        return code > 999_999_999_999L ? code - 99_511_627_777L : code;
    }

    /** The codes that carry one value, at rising counts. */
    private final class Chain {
        private final int value;
        private final long base;
        private long code;
        private int steps;

        Chain(int value) {
            this.value = value;
            base = (startingCode + value) % form.modulus();
            code = withBase(startingCode);
        }

        PaygoToken token(PaygoKind kind, int count) {
            return new PaygoToken(form.write(codeAt(count)), kind, value, count);
        }

        long codeAt(int count) {
            for (; steps < count; steps++) {
                code = step(code);
            }
            return withBase(code);
        }

        private long withBase(long whole) {
            return whole - whole % form.modulus() + base;
        }
    }
}
