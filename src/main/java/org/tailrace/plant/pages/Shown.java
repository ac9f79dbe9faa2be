package org.tailrace.plant.pages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.tailrace.calc.finance.Figures;
import org.tailrace.calc.hydro.DayCurve;
import org.tailrace.platform.text.Text;

/** Engineering values, rounded to what they are good for. */
final class Shown {
    static final List<Text> MONTHS = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> Text.of("plant.shortMonth", month))
            .toList();
    static final List<Text> HOURS =
            IntStream.range(0, DayCurve.HOURS).mapToObj(Shown::hour).toList();

    private Shown() {}

    static BigDecimal whole(double value) {
        return Figures.rounded(value, 0);
    }

    static BigDecimal tenths(double value) {
        return Figures.rounded(value, 1);
    }

    /** To three figures that count, for flows and other values of any size. */
    static BigDecimal precise(double value) {
        BigDecimal rounded = Figures.rounded(value, 4).round(new MathContext(3)).stripTrailingZeros();
        return Math.abs(value) >= 100 ? whole(value) : rounded.setScale(Math.max(0, rounded.scale()));
    }

    static Text kw(double value) {
        return Text.of("plant.kw", tenths(value));
    }

    static Text kwh(double value) {
        return Text.of("plant.kwh", precise(value));
    }

    static Text metres(double value) {
        return Text.of("plant.metres", Figures.rounded(value, 2));
    }

    static Text flow(double value) {
        return Text.of("plant.flow", precise(value));
    }

    static Text percent(double value) {
        return Text.of("plant.percent", whole(value));
    }

    static Text month(int month) {
        return Text.of("plant.month", month);
    }

    static Text hour(int hour) {
        return Text.of("plant.hour", hour);
    }
}
