package org.tailrace.metering.round;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.metering.Register;
import org.tailrace.metering.reading.Verdicts;
import org.tailrace.platform.text.Text;

/** A row of the reading grid, with the names of its boxes. {@code key} starts each name, and is the meter's own. */
public record GridLine(RoundRow row, String key) {
    static final String DEMAND = "demand";

    /** A box to type in. {@code dial} is absent for demand. */
    public record Box(String part, String name, String value, RoundRow.@Nullable Dial dial) {
        public boolean isNamed() {
            return dial != null && dial.register() != Register.TOTAL;
        }
    }

    /** The name does not depend on the row's place, which may change while a form is open. */
    static GridLine of(RoundRow row) {
        return new GridLine(row, "m" + HexFormat.of().formatHex(row.meter().getBytes(StandardCharsets.UTF_8)));
    }

    static String part(Register register) {
        return register.name().toLowerCase(Locale.ROOT);
    }

    public List<Box> boxes() {
        List<Box> boxes = new ArrayList<>();
        row.registers().forEach(dial -> boxes.add(box(part(dial.register()), dial.reading(), dial)));
        if (row.asksDemand()) {
            boxes.add(box(DEMAND, row.demandKw(), null));
        }
        return boxes;
    }

    /** What the boxes held when they were last saved. A row that still holds it is not sent again. */
    public String saved() {
        return boxes().stream().map(Box::value).collect(Collectors.joining("|"));
    }

    public String savedField() {
        return key + ".saved";
    }

    public Object use() {
        Object use = Verdicts.sentence(row.kwh(), row.verdict());
        return lacksDemand() ? Text.of("metering.round.noDemand", use) : use;
    }

    public String tone() {
        String tone = Verdicts.tone(row.verdict());
        return tone.isEmpty() && lacksDemand() ? "warn" : tone;
    }

    public boolean isMultiplied() {
        return row.multiplier().compareTo(BigDecimal.ONE) != 0;
    }

    private boolean lacksDemand() {
        return row.read() && row.asksDemand() && row.demandKw() == null;
    }

    private Box box(String part, @Nullable BigDecimal value, RoundRow.@Nullable Dial dial) {
        return new Box(part, key + "." + part, value == null ? "" : value.toPlainString(), dial);
    }
}
