package org.tailrace.calc.sts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A set of tokens that gives a meter a new key. Each is encrypted under the old one. */
public final class KeyChange {
    private static final long LOW_32 = 0xFFFFFFFFL;

    private final KeyDetails details;
    private final byte[] key;
    private final boolean rollover;

    private KeyChange(KeyDetails details, byte[] key, boolean rollover) {
        this.details = details;
        this.key = key.clone();
        this.rollover = rollover;
    }

    public static KeyChange between(KeyDetails from, byte[] oldKey, KeyDetails to, byte[] newKey) {
        if (newKey.length != from.decoderKeyBytes() || from.ea() != to.ea()) {
            throw new StsFault(StsFault.Cause.DECODER_KEY_LENGTH);
        }
        if (to.baseYear() < from.baseYear()) {
            throw new StsFault(StsFault.Cause.BASE_DATE_BACKWARDS);
        }
        boolean rollover = to.baseYear() > from.baseYear();
        // A rollover empties the meter's memory, so under the same key every old token would work again.
        if (rollover && Arrays.equals(oldKey, newKey)) {
            throw new StsFault(StsFault.Cause.ROLLOVER_KEEPS_KEY);
        }
        return new KeyChange(to, newKey, rollover);
    }

    /** @param threeTokens for an EA07 meter that takes its supply group code in a third token */
    public List<StsToken> tokens(boolean threeTokens) {
        boolean hasThird = threeTokens && details.ea() == 7;
        int words = key.length / Integer.BYTES;
        int head = ((details.ken() >>> 4) << 8)
                | (details.krn() << 4)
                | (rollover ? 8 : 0)
                | (hasThird ? 4 : 0)
                | details.keyType();
        List<StsToken> tokens = new ArrayList<>();
        tokens.add(part(StsKind.KEY_CHANGE_FIRST, head, 0));
        tokens.add(part(StsKind.KEY_CHANGE_SECOND, ((details.ken() & 0xF) << 8) | details.ti(), words - 1));
        if (hasThird) {
            tokens.add(new StsToken(StsKind.KEY_CHANGE_THIRD, (long) details.sgc() << 20));
        } else if (details.ea() == 11) {
            tokens.add(part(StsKind.KEY_CHANGE_THIRD, details.sgc() & 0xFFF, 1));
            tokens.add(part(StsKind.KEY_CHANGE_FOURTH, details.sgc() >>> 12, 2));
        }
        return tokens;
    }

    /** What a meter makes of the parts that it has been given, in any order; empty until the set is whole. */
    static Optional<KeyChange> assemble(KeyDetails old, List<StsToken> given) {
        Map<StsKind, Long> parts = new EnumMap<>(StsKind.class);
        given.forEach(token -> parts.put(token.kind(), token.data()));
        Long first = parts.get(StsKind.KEY_CHANGE_FIRST);
        Long second = parts.get(StsKind.KEY_CHANGE_SECOND);
        Long third = parts.get(StsKind.KEY_CHANGE_THIRD);
        Long fourth = parts.get(StsKind.KEY_CHANGE_FOURTH);
        if (first == null || second == null) {
            return Optional.empty();
        }
        int head = (int) (first >>> 32);
        int sgc = old.sgc();
        List<Long> words = List.of(first, second);
        if (old.ea() == 11) {
            if (third == null || fourth == null) {
                return Optional.empty();
            }
            sgc = (int) (((fourth >>> 32) << 12) | (third >>> 32));
            words = List.of(first, third, fourth, second);
        } else if ((head & 4) != 0) {
            if (third == null) {
                return Optional.empty();
            }
            sgc = (int) (third >>> 20);
        }
        boolean rollover = (head & 8) != 0;
        // The tokens do not name the base year: a rollover means the next one.
        int year = KeyDetails.BASE_YEARS.stream()
                .filter(later -> rollover && later > old.baseYear())
                .findFirst()
                .orElse(old.baseYear());
        int tail = (int) (second >>> 32);
        int ken = ((head >>> 8) << 4) | (tail >>> 8);
        KeyDetails details =
                new KeyDetails(old.dkga(), old.ea(), sgc, tail & 0xFF, (head >>> 4) & 0xF, head & 3, ken, year);
        String hex = words.stream()
                .map(word -> HexFormat.of().toHexDigits(word.intValue()))
                .collect(Collectors.joining());
        return Optional.of(new KeyChange(details, HexFormat.of().parseHex(hex), rollover));
    }

    public boolean isRollover() {
        return rollover;
    }

    KeyDetails details() {
        return details;
    }

    byte[] key() {
        return key.clone();
    }

    private StsToken part(StsKind kind, long head, int word) {
        long bits = new BigInteger(key, word * Integer.BYTES, Integer.BYTES).longValue() & LOW_32;
        return new StsToken(kind, (head << 32) | bits);
    }
}
