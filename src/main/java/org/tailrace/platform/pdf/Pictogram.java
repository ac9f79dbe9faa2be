package org.tailrace.platform.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import java.util.List;
import java.util.function.Function;

/** Pictures for those who read little. They are drawn in black and grey, for any printer. */
public final class Pictogram extends Block {
    private static final float SIGN = 72;
    private static final float GAUGE = 20;

    /** Each is drawn in a square of 100 by 100. */
    public enum Sign {
        INTO_BOX,
        OUT_OF_BOX,
        LOCKED_BOX,
        WHEEL
    }

    private final Function<Float, Strip> strip;

    private Pictogram(Function<Float, Strip> strip) {
        this.strip = strip;
    }

    public static Pictogram of(Sign sign) {
        return new Pictogram(width -> new Strip(100, (page, left, top) -> {
                    page.concatCTM(1, 0, 0, 1, left, top - 100);
                    draw(sign, page);
                })
                .scaled(Math.min(width, SIGN) / 100));
    }

    /** A row of coins, the last of which may be a part of one. The width holds so many places. */
    public static Pictogram coins(double count, int places) {
        return new Pictogram(width -> {
            float step = width / places;
            return new Strip(step, (page, left, top) -> {
                page.saveState();
                page.rectangle(left, top - step, (float) Math.max(0, Math.min(count, places)) * step, step);
                page.clip();
                page.newPath();
                page.setGrayFill(0.75f);
                page.setLineWidth(0.9f);
                for (int i = 0; i < Math.min(count, places); i++) {
                    page.circle(left + (i + 0.5f) * step, top - step / 2, step * 0.45f);
                    page.fillStroke();
                    page.circle(left + (i + 0.5f) * step, top - step / 2, step * 0.28f);
                    page.stroke();
                }
                page.restoreState();
            });
        });
    }

    /** A bar that is filled to a share from 0 to 1. */
    public static Pictogram gauge(double share) {
        return new Pictogram(width -> new Strip(GAUGE, (page, left, top) -> {
            page.saveState();
            page.setGrayFill(0.55f);
            page.rectangle(left, top - GAUGE + 2, (float) Math.max(0, Math.min(share, 1)) * width, GAUGE - 4);
            page.fill();
            page.setLineWidth(1.2f);
            page.rectangle(left, top - GAUGE + 2, width, GAUGE - 4);
            page.stroke();
            page.restoreState();
        }));
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        return List.of(strip.apply(width));
    }

    private static void draw(Sign sign, PdfContentByte page) {
        page.setLineWidth(4);
        page.setGrayFill(0.75f);
        switch (sign) {
            case INTO_BOX -> openBox(page, 96, 36);
            case OUT_OF_BOX -> openBox(page, 38, 98);
            case LOCKED_BOX -> lockedBox(page);
            case WHEEL -> wheel(page);
        }
    }

    private static void openBox(PdfContentByte page, float tail, float tip) {
        for (float x = 28; x < 80; x += 22) {
            page.circle(x, 18, 9);
            page.fillStroke();
        }
        path(page, 10, 55, 10, 4, 90, 4, 90, 55);
        page.stroke();
        float neck = tip + Math.signum(tail - tip) * 28;
        page.setGrayFill(0);
        path(page, 41, tail, 41, neck, 26, neck, 50, tip, 74, neck, 59, neck, 59, tail);
        page.fill();
    }

    private static void lockedBox(PdfContentByte page) {
        page.roundRectangle(34, 66, 32, 22, 6);
        page.stroke();
        page.roundRectangle(6, 10, 88, 64, 6);
        page.fillStroke();
        path(page, 6, 54, 94, 54);
        page.stroke();
        page.setGrayFill(0);
        page.circle(50, 38, 7);
        page.fill();
        path(page, 50, 40, 44, 19, 56, 19);
        page.fill();
    }

    private static void wheel(PdfContentByte page) {
        page.circle(50, 50, 32);
        page.fillStroke();
        for (int spoke = 0; spoke < 10; spoke++) {
            float across = (float) Math.cos(spoke * Math.PI / 5);
            float up = (float) Math.sin(spoke * Math.PI / 5);
            path(page, 50, 50, 50 + 42 * across, 50 + 42 * up, 50 + 44 * across - 11 * up, 50 + 44 * up + 11 * across);
            page.stroke();
        }
        page.setGrayFill(0);
        page.circle(50, 50, 9);
        page.fill();
    }

    private static void path(PdfContentByte page, float... points) {
        page.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            page.lineTo(points[i], points[i + 1]);
        }
    }
}
