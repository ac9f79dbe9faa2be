package org.tailrace.platform.pdf;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A QR code with its white margin, for a printout or for the {@code qr} tag of a page. */
public final class QrCode extends Block {
    private static final int MARGIN = 4;

    /** Dark modules side by side. */
    private record Run(int x, int y, int length) {}

    private final List<Run> runs = new ArrayList<>();
    private final int modules;
    private final float points;

    /** @param points its side on paper; in less room it is smaller */
    public QrCode(String content, float points) {
        ByteMatrix matrix = encode(content);
        this.points = points;
        this.modules = matrix.getWidth() + 2 * MARGIN;
        for (int y = 0; y < matrix.getHeight(); y++) {
            int length = 0;
            for (int x = 0; x <= matrix.getWidth(); x++) {
                if (x < matrix.getWidth() && matrix.get(x, y) == 1) {
                    length++;
                } else if (length > 0) {
                    runs.add(new Run(MARGIN + x - length, MARGIN + y, length));
                    length = 0;
                }
            }
        }
    }

    /** For a page. */
    public static QrCode of(String content) {
        return new QrCode(content, 0);
    }

    private static ByteMatrix encode(String content) {
        try {
            // Any mask is valid, and trying all eight would slow the printing of a month's bills.
            return Encoder.encode(content, ErrorCorrectionLevel.M, Map.of(EncodeHintType.QR_MASK_PATTERN, 2))
                    .getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code", e);
        }
    }

    public String viewBox() {
        return "0 0 " + modules + " " + modules;
    }

    public String svgPath() {
        return runs.stream()
                .map(run -> "M" + run.x() + " " + run.y() + "h" + run.length() + "v1h-" + run.length() + "z")
                .collect(Collectors.joining());
    }

    @Override
    List<Strip> layOut(Typesetter type, float width) {
        Strip code = new Strip(modules, (page, left, top) -> {
            runs.forEach(run -> page.rectangle(left + run.x(), top - run.y() - 1, run.length(), 1));
            page.fill();
        });
        return List.of(code.scaled(Math.min(width, points) / modules));
    }
}
