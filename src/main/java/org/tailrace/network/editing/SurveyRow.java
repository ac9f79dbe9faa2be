package org.tailrace.network.editing;

import static java.util.Objects.requireNonNullElse;

import jakarta.validation.Validator;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.Catalogue;
import org.tailrace.network.LineSpan;
import org.tailrace.network.LineSwitch;
import org.tailrace.network.Part;
import org.tailrace.network.Pole;
import org.tailrace.network.Transformer;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.Spelling;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Violations;

/** A row of a sheet or a feature of a map, as the parts that it describes. Both have the same columns. */
final class SurveyRow {
    static final FileColumn FROM = word("from", "network.from", "from pole, from node, start, start pole, fed from")
            .expected();
    static final FileColumn TO = word("to", "network.to", "to pole, to node, end, end pole, pole, node")
            .required();
    static final FileColumn LENGTH =
            number("length_m", "network.length", "length, metres, meters, distance, span length");
    static final FileColumn CONDUCTOR = word("conductor", "network.conductor", "wire, cable, conductor type");
    static final FileColumn PHASES = word("phases", "network.phasesOf", "phase");
    static final FileColumn LATITUDE = number("latitude", "network.latitude", "lat");
    static final FileColumn LONGITUDE = number("longitude", "network.longitude", "lon, long, lng");
    static final FileColumn NAME = word("name", "network.name", "span, label");
    static final FileColumn NEUTRAL = word("neutral", "network.neutral", "neutral conductor");
    static final FileColumn EARTH = number("earth_ohms", "network.earthOhms", "");
    static final FileColumn R = number("r_ohm_per_km", "network.resistance", "resistance");
    static final FileColumn X = number("x_ohm_per_km", "network.reactance", "reactance");
    static final FileColumn KVA = number("kva", "network.kva", "transformer kva");
    static final FileColumn PRIMARY = number("primary_volts", "network.primaryVolts", "primary");
    static final FileColumn SECONDARY = number("secondary_volts", "network.secondaryVolts", "secondary");
    static final FileColumn R_PERCENT = number("r_percent", "network.rPercent", "");
    static final FileColumn X_PERCENT = number("x_percent", "network.xPercent", "");
    static final FileColumn IRON = number("no_load_loss_w", "network.noLoadLoss", "no load loss, iron loss");
    static final FileColumn TAP = number("tap_percent", "network.tap", "tap");
    static final FileColumn SWITCH = word("switch", "network.switchName", "fuse name, switch name");
    static final FileColumn FUSE = number("fuse_amps", "network.rating", "fuse, breaker amps");
    static final FileColumn OPEN = FileColumn.of("open", "network.open", FileColumn.Type.YES_NO, "switch open");
    static final List<FileColumn> COLUMNS = List.of(
            FROM, TO, LENGTH, CONDUCTOR, PHASES, LATITUDE, LONGITUDE, NAME, NEUTRAL, EARTH, R, X, KVA, PRIMARY,
            SECONDARY, R_PERCENT, X_PERCENT, IRON, TAP, SWITCH, FUSE, OPEN);

    private final Map<FileColumn, Object> cells;

    /** @param cells texts, decimals and booleans, by the column's type; a blank one is absent */
    SurveyRow(Map<FileColumn, Object> cells) {
        this.cells = cells;
    }

    /** The column of a part's field, which a refusal names. */
    static FileColumn column(@Nullable String field) {
        String wanted = Spelling.key("ratingAmps".equals(field) ? FUSE.name() : requireNonNullElse(field, ""));
        return COLUMNS.stream()
                .filter(column -> Spelling.key(column.name()).equals(wanted))
                .findFirst()
                .orElse(TO);
    }

    /** The position is that of the pole it leads to. With a size in kVA it is a transformer, else a span. */
    List<Part> parts(Validator validator, Catalogue catalogue) {
        String to = requireNonNullElse(text(TO), "");
        String from = text(FROM);
        List<Part> parts = new ArrayList<>();
        if (from == null && (cells.containsKey(CONDUCTOR) || cells.containsKey(KVA))) {
            throw Refusal.invalid("platform.input.required").at(FROM.name());
        }
        if (from == null || cells.containsKey(LATITUDE) || cells.containsKey(LONGITUDE)) {
            parts.add(new Pole(to, number(LATITUDE), number(LONGITUDE)));
        }
        if (from != null) {
            Part branch = cells.containsKey(KVA) ? transformer(from, to) : span(from, to, catalogue);
            parts.add(branch);
            boolean open = Boolean.TRUE.equals(cells.get(OPEN));
            if (open || cells.containsKey(SWITCH) || cells.containsKey(FUSE)) {
                parts.add(new LineSwitch(
                        requireNonNullElse(text(SWITCH), branch.label()), branch.label(), open, number(FUSE), null));
            }
        }
        parts.forEach(part -> Violations.check(validator, part));
        return parts;
    }

    /** Given by its ohms, it has a neutral like its phases, as it has when given by its conductor. */
    private LineSpan span(String from, String to, Catalogue catalogue) {
        boolean likePhases = !cells.containsKey(NEUTRAL);
        return new LineSpan(
                text(NAME),
                from,
                to,
                number(LENGTH),
                phases(),
                conductor(CONDUCTOR, catalogue, from + "–" + to),
                conductor(NEUTRAL, catalogue, from + "–" + to),
                number(EARTH),
                null,
                number(R),
                number(X),
                likePhases ? number(R) : null,
                likePhases ? number(X) : null,
                null,
                null);
    }

    private Transformer transformer(String from, String to) {
        return new Transformer(
                text(NAME),
                from,
                to,
                needed(KVA),
                needed(PRIMARY),
                needed(SECONDARY),
                needed(R_PERCENT),
                needed(X_PERCENT),
                number(IRON),
                number(TAP),
                phases());
    }

    private @Nullable String conductor(FileColumn column, Catalogue catalogue, String place) {
        String name = text(column);
        try {
            return name == null ? null : catalogue.get(name, place).name();
        } catch (Refusal unknown) {
            throw unknown.at(column.name());
        }
    }

    private @Nullable String phases() {
        String letters = text(PHASES);
        return letters == null ? null : letters.toUpperCase(Locale.ROOT).replaceAll("[\\s,+-]|N$", "");
    }

    private @Nullable String text(FileColumn column) {
        return (String) cells.get(column);
    }

    private @Nullable Double number(FileColumn column) {
        return cells.get(column) instanceof BigDecimal decimal ? Double.valueOf(decimal.doubleValue()) : null;
    }

    private Double needed(FileColumn column) {
        return Optional.ofNullable(number(column))
                .orElseThrow(() -> Refusal.invalid("platform.input.required").at(column.name()));
    }

    private static FileColumn word(String name, String label, String wordings) {
        return FileColumn.of(name, label, FileColumn.Type.TEXT, wordings);
    }

    private static FileColumn number(String name, String label, String wordings) {
        return FileColumn.of(name, label, FileColumn.Type.NUMBER, wordings);
    }
}
