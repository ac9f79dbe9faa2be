package org.tailrace.platform.pdf;

/** A size of paper, with its margin and the size of its ordinary text, all in points. */
public enum Paper {
    A4(595.28f, 841.89f, 40, 9.5f),
    A4_LANDSCAPE(841.89f, 595.28f, 36, 9),
    A5(419.53f, 595.28f, 28, 9),
    A6(297.64f, 419.53f, 18, 9),
    /** A till roll, on which a printer reaches the middle 48 mm. A slip takes only the length that it needs. */
    ROLL_58(164.41f, 14_400, 14.2f, 8);

    final float width;
    final float height;
    final float margin;
    final float textSize;

    Paper(float width, float height, float margin, float textSize) {
        this.width = width;
        this.height = height;
        this.margin = margin;
        this.textSize = textSize;
    }

    float innerWidth() {
        return width - 2 * margin;
    }

    float innerHeight() {
        return height - 2 * margin;
    }
}
