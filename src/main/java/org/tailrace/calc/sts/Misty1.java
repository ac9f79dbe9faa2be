package org.tailrace.calc.sts;

/** EA11: MISTY1 with eight rounds (RFC 2994). Neither the JDK nor Bouncy Castle has it. */
final class Misty1 implements TokenCipher {
    private static final int WORDS = 8;
    private static final int LAYERS = 4;
    private static final int WORD = 0xFFFF;

    private final int[] key = new int[WORDS];
    private final int[] expanded = new int[WORDS];

    Misty1(byte[] bytes) {
        for (int i = 0; i < WORDS; i++) {
            key[i] = (Byte.toUnsignedInt(bytes[2 * i]) << 8) | Byte.toUnsignedInt(bytes[2 * i + 1]);
        }
        for (int i = 0; i < WORDS; i++) {
            expanded[i] = fi(k(i), k(i + 1));
        }
    }

    @Override
    public long encrypt(long block) {
        int left = (int) (block >>> 32);
        int right = (int) block;
        for (int n = 0; n <= LAYERS; n++) {
            left = fl(left, k(n), q(n + 6));
            right = fl(right, q(n + 2), k(n + 4));
            if (n < LAYERS) {
                right ^= fo(left, 2 * n);
                left ^= fo(right, 2 * n + 1);
            }
        }
        return join(right, left);
    }

    @Override
    public long decrypt(long block) {
        int right = (int) (block >>> 32);
        int left = (int) block;
        for (int n = LAYERS; n >= 0; n--) {
            if (n < LAYERS) {
                left ^= fo(right, 2 * n + 1);
                right ^= fo(left, 2 * n);
            }
            left = undoFl(left, k(n), q(n + 6));
            right = undoFl(right, q(n + 2), k(n + 4));
        }
        return join(left, right);
    }

    private int fo(int half, int round) {
        int high = half >>> 16;
        int low = half & WORD;
        high = fi(high ^ k(round), q(round + 5)) ^ low;
        low = fi(low ^ k(round + 2), q(round + 1)) ^ high;
        high = fi(high ^ k(round + 7), q(round + 3)) ^ low;
        return ((low ^ k(round + 4)) << 16) | high;
    }

    private static int fi(int word, int subkey) {
        int seven = word & 0x7F;
        int nine = Misty1Boxes.s9(word >>> 7) ^ seven;
        seven = Misty1Boxes.s7(seven) ^ (nine & 0x7F) ^ (subkey >>> 9);
        return (seven << 9) | (Misty1Boxes.s9(nine ^ (subkey & 0x1FF)) ^ seven);
    }

    private static int fl(int half, int andKey, int orKey) {
        int low = (half & WORD) ^ ((half >>> 16) & andKey);
        return (((half >>> 16) ^ (low | orKey)) << 16) | low;
    }

    private static int undoFl(int half, int andKey, int orKey) {
        int high = (half >>> 16) ^ ((half & WORD) | orKey);
        return (high << 16) | ((half & WORD) ^ (high & andKey));
    }

    private int k(int index) {
        return key[index % WORDS];
    }

    private int q(int index) {
        return expanded[index % WORDS];
    }

    private static long join(int high, int low) {
        return ((long) high << 32) | Integer.toUnsignedLong(low);
    }
}
