package org.tailrace.prepayment.formats;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.openpaygo.PaygoDevice;
import org.tailrace.calc.openpaygo.PaygoForm;
import org.tailrace.calc.sts.DecoderKeys;
import org.tailrace.calc.sts.KeyDetails;
import org.tailrace.calc.sts.MeterNumber;
import org.tailrace.platform.text.Refusal;

/** A meter's own key and, behind it, its vending key (STS, if known) or its starting code (OpenPAYGO). */
public final class MeterSecret {
    private final byte[] key;
    private final byte[] extra;

    private MeterSecret(byte[] key, byte[] extra) {
        this.key = key.clone();
        this.extra = extra.clone();
    }

    public static MeterSecret ofKey(byte[] key) {
        return new MeterSecret(key, new byte[0]);
    }

    public static MeterSecret derived(byte[] vendingKey, MeterNumber meter, KeyDetails details) {
        return new MeterSecret(DecoderKeys.derive(vendingKey, meter, details), vendingKey);
    }

    public static MeterSecret paygo(byte[] key, int startingCode) {
        return new MeterSecret(
                key, ByteBuffer.allocate(Integer.BYTES).putInt(startingCode).array());
    }

    public static MeterSecret unpack(byte[] packed) {
        int end = 1 + packed[0];
        return new MeterSecret(Arrays.copyOfRange(packed, 1, end), Arrays.copyOfRange(packed, end, packed.length));
    }

    /** Reads a key that somebody gave. What is wrong with it is said without repeating it. */
    public static byte[] parse(String field, @Nullable String hex, int bytes) {
        String digits = requireNonNullElse(hex, "").replaceAll("[\\s:-]", "");
        if (digits.length() != 2 * bytes || !digits.matches("\\p{XDigit}+")) {
            throw Refusal.invalid("prepayment.key.shape", 2 * bytes).at(field);
        }
        return HexFormat.of().parseHex(digits);
    }

    public byte[] pack() {
        return ByteBuffer.allocate(1 + key.length + extra.length)
                .put((byte) key.length)
                .put(key)
                .put(extra)
                .array();
    }

    public byte[] key() {
        return key.clone();
    }

    public Optional<byte[]> vendingKey() {
        return Optional.of(extra.clone()).filter(bytes -> bytes.length > 0);
    }

    public PaygoDevice device(PaygoForm form) {
        return new PaygoDevice(key, ByteBuffer.wrap(extra).getInt(), form);
    }

    public boolean hasKeyOf(MeterSecret other) {
        return Arrays.equals(key, other.key);
    }
}
