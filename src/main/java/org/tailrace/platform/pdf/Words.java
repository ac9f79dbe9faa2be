package org.tailrace.platform.pdf;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Text;

/** A value, written as {@code Messages} shows it. Text wraps; a number or a date shrinks instead, and stays whole. */
public final class Words extends Block {
    private static final float LINE = 1.35f;
    private static final float TALL_LINE = 1.7f;

    private final @Nullable Object value;
    private final float scale;
    private final boolean bold;
    /** The share of a line's spare room that goes before it. */
    private final float indent;

    private final boolean wraps;

    private Words(@Nullable Object value, float scale, boolean bold, float indent, boolean wraps) {
        this.value = value;
        this.scale = scale;
        this.bold = bold;
        this.indent = indent;
        this.wraps = wraps;
    }

    /** @param value a string, a {@code Text}, a decimal, a date, a period or an enum */
    public static Words of(@Nullable Object value) {
        return new Words(value, 1, false, 0, !(value instanceof Number || value instanceof LocalDate));
    }

    public static Words message(String key, @Nullable Object... values) {
        return of(Text.of(key, values));
    }

    public Words bold() {
        return new Words(value, scale, true, indent, wraps);
    }

    public Words small() {
        return scaled(0.85f);
    }

    public Words large() {
        return scaled(1.3f);
    }

    /** This many times the size of the paper's ordinary text. */
    public Words scaled(float times) {
        return new Words(value, times, bold, indent, wraps);
    }

    public Words right() {
        return new Words(value, scale, bold, 1, wraps);
    }

    public Words centred() {
        return new Words(value, scale, bold, 0.5f, wraps);
    }

    /** Shrinks to fit rather than wrap: for an account number or a token. */
    public Words oneLine() {
        return new Words(value, scale, bold, indent, false);
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        float size = type.size() * scale;
        String text = type.show(value);
        List<TextLine> lines =
                wraps ? type.wrap(text, bold, size, width) : List.of(type.line(text.replace('\n', ' '), bold));
        return lines.stream().map(line -> strip(line, size, width)).toList();
    }

    private Strip strip(TextLine line, float size, float width) {
        float fitted = line.width(size) > width ? size * width / line.width(size) : size;
        float before = (width - line.width(fitted)) * indent;
        // The baseline is the same for every script, so that the cells of a row line up.
        return new Strip(
                size * (line.isTall() ? TALL_LINE : LINE),
                (page, left, top) -> line.draw(page, left + before, top - size * 1.05f, fitted));
    }
}
