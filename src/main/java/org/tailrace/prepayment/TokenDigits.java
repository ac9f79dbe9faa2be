package org.tailrace.prepayment;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Refusal;

/** Tokens as people write them. They are text everywhere, because a leading zero counts. */
public final class TokenDigits {
    private TokenDigits() {}

    /** In fours, or in threes where that comes out even and fours do not. */
    public static String grouped(String token) {
        int size = token.length() % 4 != 0 && token.length() % 3 == 0 ? 3 : 4;
        return token.replaceAll("(.{" + size + "})(?=.)", "$1 ");
    }

    /** Without spaces or dashes, and with any script's digits as 0 to 9. */
    public static String plain(String field, @Nullable String typed) {
        StringBuilder digits = new StringBuilder();
        requireNonNullElse(typed, "")
                .replaceAll("[\\s\\p{Z}\\p{Pd}]", "")
                .codePoints()
                .forEach(character -> digits.appendCodePoint(
                        Character.isDigit(character) ? '0' + Character.digit(character, 10) : character));
        if (!digits.toString().matches("[0-9]{6,40}")) {
            throw Refusal.invalid("prepayment.token.digits").at(field);
        }
        return digits.toString();
    }
}
