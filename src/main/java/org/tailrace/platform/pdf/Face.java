package org.tailrace.platform.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.pdf.BaseFont;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the bundled Noto fonts. Each is read when first needed, and then shared by all threads. */
final class Face {
    /** Text is shaped at this size, so that positions come in the thousandths of an em that PDF uses. */
    static final float EM = 1000;

    private static final List<Face> REGULAR = family("Regular");
    private static final List<Face> BOLD = family("Bold");
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, false, true);

    private final Character.UnicodeScript script;
    private final String file;
    private volatile @Nullable BaseFont embedded;
    private @Nullable Font shaper;

    private Face(Character.UnicodeScript script, String name, String weight) {
        this.script = script;
        this.file = name + "-" + weight + ".ttf";
    }

    private static List<Face> family(String weight) {
        return List.of(
                new Face(Character.UnicodeScript.LATIN, "NotoSans", weight),
                new Face(Character.UnicodeScript.LAO, "NotoSansLao", weight),
                new Face(Character.UnicodeScript.KHMER, "NotoSansKhmer", weight),
                new Face(Character.UnicodeScript.DEVANAGARI, "NotoSansDevanagari", weight),
                new Face(Character.UnicodeScript.THAI, "NotoSansThai", weight));
    }

    static Face latin(boolean bold) {
        return (bold ? BOLD : REGULAR).get(0);
    }

    /** The font of the character's own script, or else any that has it. */
    static Optional<Face> having(int character, boolean bold) {
        Character.UnicodeScript script = Character.UnicodeScript.of(character);
        List<Face> faces = bold ? BOLD : REGULAR;
        return Stream.concat(faces.stream().filter(face -> face.script == script), faces.stream())
                .filter(face -> face.has(character))
                .findFirst();
    }

    boolean isLatin() {
        return script == Character.UnicodeScript.LATIN;
    }

    boolean has(int character) {
        return embedded().charExists(character);
    }

    BaseFont embedded() {
        BaseFont font = embedded;
        return font == null ? load() : font;
    }

    /** Joins, reorders and places the glyphs, with the HarfBuzz that comes with Java. */
    synchronized GlyphVector shape(String text) {
        if (shaper == null) {
            try (InputStream content = open()) {
                shaper = Font.createFont(Font.TRUETYPE_FONT, content).deriveFont(EM);
            } catch (IOException | FontFormatException e) {
                throw new IllegalStateException("Cannot read " + file, e);
            }
        }
        return shaper.layoutGlyphVector(UNHINTED, text.toCharArray(), 0, text.length(), Font.LAYOUT_LEFT_TO_RIGHT);
    }

    private synchronized BaseFont load() {
        BaseFont font = embedded;
        if (font == null) {
            try (InputStream content = open()) {
                font = BaseFont.createFont(file, BaseFont.IDENTITY_H, true, false, content.readAllBytes(), null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            font.setSecureRandom(new SameEveryTime());
            embedded = font;
        }
        return font;
    }

    private InputStream open() {
        return requireNonNull(Face.class.getResourceAsStream("/fonts/" + file), file);
    }

    /** OpenPDF names each font subset by chance, which would make a reprint differ from the first print. */
    private static final class SameEveryTime extends SecureRandom {
        private static final long serialVersionUID = 1L;

        @Override
        public double nextDouble() {
            return 0;
        }
    }
}
