package org.tailrace.calc.sts;

import java.util.function.Supplier;

/** Encrypts one 64-bit block under a meter's key. */
public interface TokenCipher {
    long encrypt(long block);

    long decrypt(long block);

    /** @param tables asked for only by EA07 */
    static TokenCipher of(KeyDetails details, byte[] decoderKey, Supplier<StaTables> tables) {
        if (decoderKey.length != details.decoderKeyBytes()) {
            throw new StsFault(StsFault.Cause.DECODER_KEY_LENGTH);
        }
        return details.ea() == 7 ? new Sta(decoderKey, tables.get()) : new Misty1(decoderKey);
    }
}
