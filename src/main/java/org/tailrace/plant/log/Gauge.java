package org.tailrace.plant.log;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tailrace.calc.metering.Kwh;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.text.Text;

/** A column of the hourly sheet, with the least and the most that any plant could show in it. */
public enum Gauge {
    KW("plantlog.gauge.kw", 0, 100_000, "output, output kw, load, load kw, power, power kw, active power"),
    BALLAST_KW("plantlog.gauge.ballastKw", 0, 100_000, "ballast, dump load, dump load kw, dummy load"),
    KWH("plantlog.gauge.kwh", 0, 999_999_999_999L, "kwh counter, kwh meter, counter, energy counter, meter reading"),
    HOUR_METER("plantlog.gauge.hourMeter", 0, 9_999_999, "hours counter, running hours, run hours"),
    VOLTS_A("plantlog.gauge.voltsA", 0, 40_000, "volts, voltage, v, va, v1, vr, voltage a, volts r, volts l1"),
    VOLTS_B("plantlog.gauge.voltsB", 0, 40_000, "vb, v2, vs, voltage b, volts s, volts l2"),
    VOLTS_C("plantlog.gauge.voltsC", 0, 40_000, "vc, v3, vt, voltage c, volts t, volts l3"),
    AMPS_A("plantlog.gauge.ampsA", 0, 10_000, "amps, current, ia, i1, ir, current a, amps r, amps l1"),
    AMPS_B("plantlog.gauge.ampsB", 0, 10_000, "ib, i2, is, current b, amps s, amps l2"),
    AMPS_C("plantlog.gauge.ampsC", 0, 10_000, "ic, i3, it, current c, amps t, amps l3"),
    HERTZ("plantlog.gauge.hertz", 0, 150, "hz, frequency, frequency hz, freq"),
    POWER_FACTOR("plantlog.gauge.powerFactor", 0, 1, "pf, cos phi, cos φ"),
    HEAD_M("plantlog.gauge.headM", 0, 2_000, "head, net head, pressure m, pressure head m"),
    FLOW_LPS("plantlog.gauge.flowLps", 0, 1_000_000, "flow l/s, turbine flow l/s, discharge l/s"),
    BEARING_C("plantlog.gauge.bearingC", -50, 300, "bearing, bearing temperature, bearing temp"),
    WINDING_C("plantlog.gauge.windingC", -50, 300, "winding, winding temperature, winding temp, stator temperature"),
    FOREBAY_M("plantlog.gauge.forebayM", -100, 9_000, "forebay, forebay level, forebay level m, head tank level"),
    RIVER_M("plantlog.gauge.riverM", -100, 9_000, "river, river level, river level m, intake level");

    static final List<Gauge> ALL = List.of(values());
    static final List<Gauge> COUNTERS = List.of(KWH, HOUR_METER);
    private static final int MOST_DECIMALS = 6;

    private final String label;
    private final long least;
    private final long most;
    private final String wordings;

    Gauge(String label, long least, long most, String wordings) {
        this.label = label;
        this.least = least;
        this.most = most;
        this.wordings = wordings;
    }

    /** Its name in the API, in a file and in the database. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** With its unit. */
    public Text label() {
        return Text.of(label);
    }

    public String labelKey() {
        return label;
    }

    FileColumn fileColumn() {
        return FileColumn.of(column(), label, FileColumn.Type.NUMBER, wordings);
    }

    /** Why a value cannot be true. One that is merely unusual is stored, with a warning. */
    Optional<Text> objection(BigDecimal value) {
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            return Optional.of(Text.of("plantlog.impossible", label(), value, least, most));
        }
        return Optional.empty();
    }

    /** A spreadsheet's formula may give sixteen decimals. */
    static BigDecimal tidy(BigDecimal value) {
        return value.scale() > MOST_DECIMALS ? Kwh.tidy(value.setScale(MOST_DECIMALS, RoundingMode.HALF_UP)) : value;
    }
}
