package org.tailrace.closing;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.IntStream;
import org.tailrace.platform.text.Refusal;

/** The first 100 bits of a hash, as twenty characters that can be copied from a wall. */
public record Fingerprint(String characters) {
    /** Crockford's base 32, which has no I, L, O or U to mistake. */
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final int LENGTH = 20;
    private static final int BITS = 5;

    static Fingerprint of(byte[] hash) {
        BigInteger bits = new BigInteger(1, hash).shiftRight(hash.length * Byte.SIZE - LENGTH * BITS);
        StringBuilder characters = new StringBuilder();
        for (int place = LENGTH - 1; place >= 0; place--) {
            characters.append(ALPHABET.charAt(bits.shiftRight(place * BITS).intValue() & (ALPHABET.length() - 1)));
        }
        return new Fingerprint(characters.toString());
    }

    /** In either case, with any spaces or dashes, and with a letter for the character that it looks like. */
    public static Fingerprint typed(String text) {
        String characters = text.toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}\\p{Pd}.]", "")
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1')
                .replace('U', 'V');
        if (!characters.chars().allMatch(character -> ALPHABET.indexOf(character) >= 0)) {
            throw Refusal.invalid("closing.typed.characters").at("fingerprint");
        }
        if (characters.length() != LENGTH) {
            throw Refusal.invalid("closing.typed.length", LENGTH, characters.length())
                    .at("fingerprint");
        }
        return new Fingerprint(characters);
    }

    /** A change to the books changes nearly every character; a slip of the pen, one or two. */
    public boolean isNearly(Fingerprint other) {
        return IntStream.range(0, LENGTH)
                        .filter(i -> characters.charAt(i) != other.characters.charAt(i))
                        .count()
                <= 3;
    }

    /** In groups of four. */
    public String printed() {
        return characters.replaceAll("(.{4})(?=.)", "$1-");
    }
}
