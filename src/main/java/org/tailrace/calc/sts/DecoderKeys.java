package org.tailrace.calc.sts;

import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.engines.DESEngine;
import org.bouncycastle.crypto.macs.HMac;
import org.bouncycastle.crypto.params.KeyParameter;

/** Derives one meter's key from its supply group's vending key. Keys are highest byte first. */
public final class DecoderKeys {
    private DecoderKeys() {}

    public static byte[] derive(byte[] vendingKey, MeterNumber meter, KeyDetails details) {
        if (vendingKey.length != details.vendingKeyBytes()) {
            throw new StsFault(StsFault.Cause.VENDING_KEY_LENGTH);
        }
        return details.dkga() == 2 ? dkga02(vendingKey, meter, details) : dkga04(vendingKey, meter, details);
    }

    private static byte[] dkga02(byte[] vendingKey, MeterNumber meter, KeyDetails details) {
        MeterNumber keyed = details.keyType() == KeyDetails.COMMON
                ? new MeterNumber("0".repeat(meter.digits().length()))
                : meter;
        // Decimal digits are read as hex digits.
        byte[] block = HexFormat.of().parseHex(keyed.pan(), 1, 17);
        byte[] control = HexFormat.of()
                .parseHex(details.keyType() + details.sgcDigits() + details.tiDigits() + details.krn() + "FFFFFF");
        xorInto(block, control);
        DESEngine des = new DESEngine();
        des.init(true, new KeyParameter(vendingKey));
        byte[] key = new byte[block.length];
        des.processBlock(block, 0, key, 0);
        xorInto(key, block);
        xorInto(key, vendingKey);
        return key;
    }

    private static byte[] dkga04(byte[] vendingKey, MeterNumber meter, KeyDetails details) {
        if (details.keyType() == KeyDetails.COMMON) {
            throw new StsFault(StsFault.Cause.COMMON_KEY);
        }
        HMac mac = new HMac(new SHA256Digest());
        mac.init(new KeyParameter(vendingKey));
        String year = String.valueOf(details.baseYear()).substring(2);
        feed(mac, "04", year, details.ea() == 7 ? "07" : "11", details.tiDigits());
        mac.update((byte) 0);
        feed(mac, details.sgcDigits(), String.valueOf(details.keyType()), String.valueOf(details.krn()), meter.pan());
        mac.update(new byte[] {0, 0, 0, (byte) (details.decoderKeyBytes() * Byte.SIZE)}, 0, 4);
        byte[] digest = new byte[mac.getMacSize()];
        mac.doFinal(digest, 0);
        return Arrays.copyOf(digest, details.decoderKeyBytes());
    }

    /** The number of fields, then each behind its length. */
    private static void feed(HMac mac, String... fields) {
        mac.update((byte) fields.length);
        for (String field : fields) {
            mac.update((byte) field.length());
            field.chars().forEach(digit -> mac.update((byte) digit));
        }
    }

    private static void xorInto(byte[] target, byte[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] ^= other[i];
        }
    }
}
