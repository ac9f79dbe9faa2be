package org.tailrace.calc.sts;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** EA07, the Standard Transfer Algorithm: sixteen rounds of substitution and permutation. */
final class Sta implements TokenCipher {
    private static final int ROUNDS = 16;

    private final long key;
    private final StaTables tables;

    Sta(byte[] decoderKey, StaTables tables) {
        key = Long.rotateRight(~new BigInteger(decoderKey).longValue(), 12);
        this.tables = tables;
    }

    @Override
    public long encrypt(long block) {
        long state = block;
        for (int round = 0; round < ROUNDS; round++) {
            state = permute(substitute(state, round, tables.sub1(), tables.sub2()), tables.perm());
        }
        return state;
    }

    @Override
    public long decrypt(long block) {
        List<Integer> sub1 = inverse(tables.sub1());
        List<Integer> sub2 = inverse(tables.sub2());
        List<Integer> perm = inverse(tables.perm());
        long state = block;
        for (int round = ROUNDS - 1; round >= 0; round--) {
            state = substitute(permute(state, perm), round, sub1, sub2);
        }
        return state;
    }

    private long substitute(long block, int round, List<Integer> sub1, List<Integer> sub2) {
        long roundKey = Long.rotateLeft(key, round);
        long result = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 4) {
            List<Integer> table = ((roundKey >>> (shift + 3)) & 1) == 0 ? sub1 : sub2;
            result |= table.get((int) (block >>> shift) & 0xF).longValue() << shift;
        }
        return result;
    }

    private static long permute(long block, List<Integer> places) {
        long result = 0;
        for (int bit = 0; bit < Long.SIZE; bit++) {
            result |= ((block >>> bit) & 1) << places.get(bit);
        }
        return result;
    }

    private static List<Integer> inverse(List<Integer> table) {
        return IntStream.range(0, table.size()).mapToObj(table::indexOf).toList();
    }
}
