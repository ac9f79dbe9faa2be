package org.tailrace.platform.pdf;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Wording;

/** Turns values into lines of text, for one document on one thread. */
final class Typesetter {
    private static final int MOST_REMEMBERED = 5_000;
    private static final Pattern BLANKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\\n]]");

    private record Wanted(String text, boolean bold) {}

    private final Map<Wanted, TextLine> remembered;
    private final Wording wording;
    private final float size;

    Typesetter(Wording wording, float size) {
        this(wording, size, new HashMap<>());
    }

    private Typesetter(Wording wording, float size, Map<Wanted, TextLine> remembered) {
        this.wording = wording;
        this.size = size;
        this.remembered = remembered;
    }

    /** For a part of the same document. */
    Typesetter in(Wording other) {
        return new Typesetter(other, size, remembered);
    }

    /** Of ordinary text, in points. */
    float size() {
        return size;
    }

    String show(@Nullable Object value) {
        String text = BLANKS.matcher(wording.show(value).replace("\r", "")).replaceAll(" ");
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    TextLine line(String text, boolean bold) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(new Wanted(text, bold), wanted -> new TextLine(text, bold));
    }

    /** Breaks between words, which ICU finds also where none are spaced; within a word only if it fills a line. */
    List<TextLine> wrap(String text, boolean bold, float points, float width) {
        List<TextLine> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            String rest = paragraph;
            while (line(rest, bold).width(points) > width) {
                Predicate<String> fits =
                        start -> line(start.stripTrailing(), bold).width(points) <= width;
                int end = longest(rest, BreakIterator.getLineInstance(ULocale.ROOT), fits);
                if (end == 0) {
                    BreakIterator letters = BreakIterator.getCharacterInstance(ULocale.ROOT);
                    end = Math.max(longest(rest, letters, fits), letters.following(0));
                }
                if (end == rest.length()) {
                    break;
                }
                lines.add(line(rest.substring(0, end).stripTrailing(), bold));
                rest = rest.substring(end);
            }
            lines.add(line(rest.stripTrailing(), bold));
        }
        return lines;
    }

    private static int longest(String text, BreakIterator breaks, Predicate<String> fits) {
        breaks.setText(text);
        int longest = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            if (!fits.test(text.substring(0, end))) {
                break;
            }
            longest = end;
        }
        return longest;
    }
}
