package org.tailrace.messaging;

/**
 * How many SMS a text takes, each of which is charged.
 *
 * @param units seven-bit characters, or UTF-16 units if {@code unicode}
 * @param firstPart how many of the text's characters the first SMS holds
 */
public record SmsLength(int units, int parts, boolean unicode, int firstPart) {
    /** The GSM 03.38 alphabet. */
    private static final String SINGLE = "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
            + "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";

    private static final String DOUBLE = "^{}[]\\~|€\f";

    public static SmsLength of(String text) {
        boolean unicode = text.chars().anyMatch(each -> SINGLE.indexOf(each) < 0 && DOUBLE.indexOf(each) < 0);
        int units = text.codePoints().map(each -> width(each, unicode)).sum();
        if (units <= (unicode ? 70 : 160)) {
            return new SmsLength(units, 1, unicode, text.length());
        }
        int parts = 1;
        int used = 0;
        int firstPart = 0;
        for (int each : text.codePoints().toArray()) {
            // A character of two units is never cut in half.
            if (used + width(each, unicode) > (unicode ? 67 : 153)) {
                parts++;
                used = 0;
            }
            used += width(each, unicode);
            firstPart += parts == 1 ? Character.charCount(each) : 0;
        }
        return new SmsLength(units, parts, unicode, firstPart);
    }

    /** Without the typographer's spaces, quotes and dashes, any one of which would more than double the price. */
    public static String plain(String text) {
        return text.replaceAll("[\\p{Zs}\\t]+", " ")
                .replaceAll("[‘’]", "'")
                .replaceAll("[“”«»]", "\"")
                .replaceAll("[–—−]", "-")
                .replace("…", "...")
                .replace("\r", "")
                .strip();
    }

    private static int width(int codePoint, boolean unicode) {
        return unicode ? Character.charCount(codePoint) : DOUBLE.indexOf(codePoint) < 0 ? 1 : 2;
    }
}
