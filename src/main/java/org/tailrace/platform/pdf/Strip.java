package org.tailrace.platform.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slice across a page that is never split: a line of text, a table's row, a chart.
 *
 * @param head drawn above it if it starts a page
 */
record Strip(
        float height,
        Drawing drawing,
        Breaking breaking,
        @Nullable Strip head) {
    /** How a strip stands to the end of a page. */
    enum Breaking {
        FREE,
        WITH_NEXT,
        GAP,
        NEW_PAGE
    }

    /** Draws down from a top left corner. */
    interface Drawing {
        void draw(PdfContentByte page, float left, float top);
    }

    Strip(float height, Drawing drawing) {
        this(height, drawing, Breaking.FREE, null);
    }

    static Strip blank(float height, Breaking breaking) {
        return new Strip(height, (page, left, top) -> {}, breaking, null);
    }

    /** These strips, one below the other, as one. */
    static Strip of(List<Strip> strips) {
        float height = (float) strips.stream().mapToDouble(Strip::height).sum();
        return new Strip(height, (page, left, top) -> {
            float y = top;
            for (Strip strip : strips) {
                strip.draw(page, left, y);
                y -= strip.height();
            }
        });
    }

    static void rule(PdfContentByte page, float left, float y, float width, float thickness) {
        page.setLineWidth(thickness);
        page.moveTo(left, y);
        page.lineTo(left + width, y);
        page.stroke();
    }

    static void upright(PdfContentByte page, float x, float top, float height) {
        page.setLineWidth(0.2f);
        page.moveTo(x, top);
        page.lineTo(x, top - height);
        page.stroke();
    }

    Strip withNext() {
        return new Strip(height, drawing, Breaking.WITH_NEXT, head);
    }

    Strip under(@Nullable Strip repeated) {
        return new Strip(height, drawing, breaking, repeated);
    }

    Strip scaled(float scale) {
        return new Strip(height * scale, (page, left, top) -> {
            page.saveState();
            page.concatCTM(scale, 0, 0, scale, left, top);
            draw(page, 0, 0);
            page.restoreState();
        });
    }

    void draw(PdfContentByte page, float left, float top) {
        drawing.draw(page, left, top);
    }
}
