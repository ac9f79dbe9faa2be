package org.tailrace.platform.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import java.awt.font.GlyphVector;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of text, in as many fonts as its scripts need. OpenPDF's own layout measures text before shaping it, so that
 * Khmer and Devanagari miss their margins; here the glyphs that are measured are the glyphs that are drawn.
 */
final class TextLine {
    private static final int UNKNOWN = 0xFFFD;
    private static final int FIRST_INVISIBLE_GLYPH = 0xFFFE;

    /** Text in one font. Plain Latin and digits have no glyphs of their own: they need no shaping, which is the slow part. */
    private record Run(Face face, String text, @Nullable GlyphVector glyphs, float width) {
        static Run of(Face face, String text) {
            if (face.isLatin()
                    ? text.chars().noneMatch(TextLine::joins)
                    : text.chars().allMatch(Character::isDigit)) {
                return new Run(face, text, null, face.embedded().getWidth(text));
            }
            GlyphVector glyphs = face.shape(text);
            return new Run(face, text, glyphs, (float)
                    glyphs.getGlyphPosition(glyphs.getNumGlyphs()).getX());
        }
    }

    private final List<Run> runs = new ArrayList<>();

    TextLine(String text, boolean bold) {
        Face latin = Face.latin(bold);
        Face current = latin;
        StringBuilder run = new StringBuilder();
        for (int character : text.codePoints().toArray()) {
            Optional<Face> face;
            if (character < 0x80) {
                face = Optional.of(latin);
            } else if (joins(character) && !run.isEmpty() && current.has(character)) {
                face = Optional.of(current);
            } else if (Character.getType(character) == Character.FORMAT) {
                continue;
            } else {
                face = Face.having(character, bold);
            }
            if (!face.orElse(latin).equals(current)) {
                end(current, run);
                current = face.orElse(latin);
            }
            run.appendCodePoint(face.isPresent() ? character : UNKNOWN);
        }
        end(current, run);
    }

    private void end(Face face, StringBuilder run) {
        if (!run.isEmpty()) {
            runs.add(Run.of(face, run.toString()));
            run.setLength(0);
        }
    }

    /** A mark that sits on the letter before it, or a joiner that changes that letter's form. */
    private static boolean joins(int character) {
        return Character.getType(character) == Character.NON_SPACING_MARK || character == 0x200C || character == 0x200D;
    }

    float width(float size) {
        float width = 0;
        for (Run run : runs) {
            width += run.width();
        }
        return width * size / Face.EM;
    }

    /** Whether marks may stack above and below the letters, and so need more room between lines. */
    boolean isTall() {
        return runs.stream().anyMatch(run -> !run.face().isLatin());
    }

    void draw(PdfContentByte page, float left, float baseline, float size) {
        float scale = size / Face.EM;
        float x = left;
        for (Run run : runs) {
            page.beginText();
            page.setFontAndSize(run.face().embedded(), size);
            GlyphVector glyphs = run.glyphs();
            if (glyphs == null) {
                page.setTextMatrix(x, baseline);
                page.showText(run.text());
            } else {
                // Shaped glyphs do not spell their text, so it is given too, for searching and copying.
                PdfDictionary spelling = new PdfDictionary();
                spelling.put(PdfName.ACTUALTEXT, new PdfString(run.text(), PdfObject.TEXT_UNICODE));
                page.beginMarkedContentSequence(PdfName.SPAN, spelling, true);
                for (int i = 0; i < glyphs.getNumGlyphs(); i++) {
                    if (glyphs.getGlyphCode(i) < FIRST_INVISIBLE_GLYPH) {
                        Point2D at = glyphs.getGlyphPosition(i);
                        page.setTextMatrix(x + (float) at.getX() * scale, baseline - (float) at.getY() * scale);
                        page.showText(glyphs, i, i + 1);
                    }
                }
                page.endMarkedContentSequence();
            }
            page.endText();
            x += run.width() * scale;
        }
    }
}
