package org.tailrace.plant.river;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tailrace.platform.imports.ImportKind;
import org.tailrace.platform.imports.ImportRun;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileRow;
import org.tailrace.platform.text.Refusal;

/** A unit in which flows are published. */
enum FlowUnit {
    CUBIC_METRES("1", "m\\^?3[ _/]?s(?:ec)?(?:-1)?|cumecs?|cms"),
    LITRES("0.001", "l[ _/]?s(?:ec)?|lps|lit(?:re|er)s?[ _/](?:per[ _])?s(?:ec(?:ond)?)?"),
    /** 00060 is the U.S. Geological Survey's code for discharge in this unit. */
    CUBIC_FEET("0.028316846592", "cfs|ft\\^?3[ _/]?s(?:ec)?|cusecs?|00060");

    static final ImportKind.Setting SETTING = new ImportKind.Setting("unit", "river.import.unit", false);

    private final String cubicMetres;
    private final String spellings;

    FlowUnit(String cubicMetres, String spellings) {
        this.cubicMetres = cubicMetres;
        this.spellings = spellings;
    }

    /** From the column's heading or the user's word. It is never guessed: a wrong guess would be 35 or 1,000 times out. */
    static FlowUnit of(ImportRun run, FileColumn column) {
        String heading = run.headingOf(column);
        Optional<FlowUnit> written = namedIn(heading);
        Optional<FlowUnit> said = run.valueOf(SETTING)
                .map(word -> namedIn(word)
                        .orElseThrow(() -> Refusal.invalid("river.import.unknownUnit", word)
                                .at(SETTING.name())));
        if (written.isPresent() && said.isPresent() && !written.equals(said)) {
            throw Refusal.invalid("river.import.twoUnits", heading, written.get(), said.get())
                    .at(SETTING.name());
        }
        return said.or(() -> written)
                .orElseThrow(
                        () -> Refusal.invalid("river.import.noUnit", heading).at(SETTING.name()));
    }

    /** In m³/s. A flow that cannot be is refused at its row. */
    double read(FileRow row, FileColumn column) {
        double flow = row.decimal(column).multiply(new BigDecimal(cubicMetres)).doubleValue();
        if (flow < 0) {
            row.refuse(column, "river.import.negative");
        } else if (flow > GaugeReading.MOST_FLOW) {
            row.refuse(column, "platform.input.atMost", GaugeReading.MOST_FLOW);
        }
        return flow;
    }

    private static Optional<FlowUnit> namedIn(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> Pattern.compile("(?<![a-z0-9])(?:" + unit.spellings + ")(?![a-z0-9])")
                        .matcher(plain)
                        .find())
                .findFirst();
    }
}
