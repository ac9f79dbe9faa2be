package org.tailrace.platform.tabular;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Evens out differences in text that its writer could not see or did not mean. */
public final class Spelling {
    private static final Pattern UNSEEN =
            Pattern.compile("\\e\\[[\\d;]*m|[\\uFEFF\\u00AD\\u200E\\u200F\\u061C\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}]+");
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern NUMBER_WORD =
            Pattern.compile("\\b(?:number|numero|nomor|num|nbr|nro|nr)\\b|n°|(?<=[a-z ])#");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]");
    private static final int FULL_WIDTH_OFFSET = 0xFEE0;

    private Spelling() {}

    /** A heading or keyword without its case, accents, spaces and punctuation: "Meter No." is "meter_number". */
    public static String key(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        return PUNCTUATION.matcher(NUMBER_WORD.matcher(plain).replaceAll("no")).replaceAll("");
    }

    /** On one line, with single spaces and composed accents. Joiners stay, since scripts are shaped by them. */
    public static String tidy(String text) {
        if (isPlain(text) && !text.contains("  ")) {
            return text.strip();
        }
        String seen = SPACES.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(seen.strip(), Normalizer.Form.NFC);
    }

    /** With the digits of any script, and full-width letters and signs, as their ASCII twins. */
    static String westernDigits(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder western = new StringBuilder();
        text.codePoints().filter(character -> character != 0x200B).forEach(character -> {
            if (Character.isDigit(character)) {
                western.append(Character.digit(character, 10));
            } else {
                boolean fullWidth = character >= 0xFF01 && character <= 0xFF5E;
                western.appendCodePoint(fullWidth ? character - FULL_WIDTH_OFFSET : character);
            }
        });
        return western.toString();
    }

    static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
