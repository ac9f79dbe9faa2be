package org.tailrace.platform.tabular;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tailrace.platform.text.Inputs;
import org.tailrace.platform.text.Refusal;

/** What a workbook's number formats say about its numbers: which are dates, and which are shown with leading zeros. */
final class CellFormats {
    private static final int MOST_STYLES = 70_000;
    private static final int LONGEST_CODE = 255;
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*]|(?i:general)");
    private static final Pattern DATE_LETTER = Pattern.compile("(?i)[dmyhs]");
    private static final Pattern MASK_PIECE = Pattern.compile("0|\"([^\"]*)\"|\\\\(.)|([-+ ()/])");

    /** A spreadsheet keeps 15 digits; any beyond them are the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Style PLAIN = new Style(false, "");

    /** @param mask a format such as {@code 0000} or {@code "M"000-00}; empty for any other */
    private record Style(boolean isDate, String mask) {}

    private final Map<String, Style> styles = new HashMap<>();
    private final boolean countsFrom1904;

    CellFormats(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    void read(XmlPart part) {
        Map<String, Style> custom = new HashMap<>();
        while (part.next()) {
            boolean isCustom = part.is("numFmts");
            if (isCustom || part.is("cellXfs")) {
                int list = part.depth();
                while (part.nextWithin(list)) {
                    String id = part.attribute("numFmtId");
                    if (isCustom && id.length() < 10) {
                        custom.put(id, style(part.attribute("formatCode")));
                    } else if (part.is("xf")) {
                        Style builtIn = BUILT_IN_DATE.matcher(id).matches() ? new Style(true, "") : PLAIN;
                        styles.put(String.valueOf(styles.size()), custom.getOrDefault(id, builtIn));
                    }
                    if (custom.size() + styles.size() > MOST_STYLES) {
                        throw XmlPart.damaged();
                    }
                }
            }
        }
    }

    RawCell cell(String stored, String styleNumber) {
        BigDecimal number;
        try {
            number = Inputs.decimal(stored.strip()).round(SHOWN).stripTrailingZeros();
        } catch (Refusal beyondAnyUse) {
            return RawCell.of(stored);
        }
        number = number.setScale(Math.max(number.scale(), 0));
        Style style = styles.getOrDefault(styleNumber.isEmpty() ? "0" : styleNumber, PLAIN);
        if (style.isDate() && number.signum() >= 0 && number.precision() - number.scale() < 7) {
            LocalDateTime time = DateSpelling.ofSerial(number).plusDays(countsFrom1904 ? 1462 : 0);
            Object shown = number.compareTo(BigDecimal.ONE) < 0
                    ? time.toLocalTime()
                    : number.scale() == 0 ? time.toLocalDate() : time;
            return new RawCell(shown.toString(), RawCell.Kind.DATE, null);
        }
        boolean masked = !style.mask().isEmpty() && number.scale() == 0 && number.signum() >= 0;
        String digits = number.toPlainString();
        return new RawCell(masked ? fill(style.mask(), digits) : digits, RawCell.Kind.NUMBER, number);
    }

    private static Style style(String code) {
        if (code.length() > LONGEST_CODE) {
            return PLAIN;
        }
        boolean isMask =
                code.contains("00") && MASK_PIECE.matcher(code).replaceAll("").isEmpty();
        return new Style(
                DATE_LETTER.matcher(LITERAL.matcher(code).replaceAll("")).find(), isMask ? code : "");
    }

    /** Digits fill the mask's zeros from the right, and its first zero takes any that are left over. */
    private static String fill(String mask, String digits) {
        int places = (int) MASK_PIECE
                .matcher(mask)
                .results()
                .filter(piece -> piece.group().equals("0"))
                .count();
        String padded = "0".repeat(Math.max(0, places - digits.length())) + digits;
        StringBuilder shown = new StringBuilder();
        int used = 0;
        Matcher piece = MASK_PIECE.matcher(mask);
        while (piece.find()) {
            if (piece.group().equals("0")) {
                places--;
                shown.append(padded, used, padded.length() - places);
                used = padded.length() - places;
            } else {
                shown.append(requireNonNullElse(piece.group(1), requireNonNullElse(piece.group(2), piece.group())));
            }
        }
        return places == 0 && used > 0 ? Spelling.tidy(shown.toString()) : digits;
    }
}
