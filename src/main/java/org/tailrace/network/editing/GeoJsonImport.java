package org.tailrace.network.editing;

import static java.util.Objects.requireNonNull;
import static org.tailrace.platform.access.Role.TECHNICIAN;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.validation.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.finance.Figures;
import org.tailrace.network.Networks;
import org.tailrace.network.Pole;
import org.tailrace.network.Shown;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.tabular.FileColumn;
import org.tailrace.platform.tabular.FileLimits;
import org.tailrace.platform.text.Refusal;
import org.tailrace.platform.text.Text;

/** Brings in a map: points are poles or transformers, and a line is a span from each pole on it to the next. */
@ApplicationScoped
public class GeoJsonImport {
    /** Counts of the file's poles, spans and transformers. Other shapes are skipped. */
    public record Taken(int imported, int unchanged, int skipped) {}

    private final Networks networks;
    private final Validator validator;
    private final ObjectMapper mapper;

    GeoJsonImport(Networks networks, Validator validator, ObjectMapper mapper) {
        this.networks = networks;
        this.validator = validator;
        this.mapper = mapper;
    }

    /** The source's node and volts count only for a new network. */
    @Writes(TECHNICIAN)
    public Taken run(InputStream file, @Nullable String source, @Nullable String volts) {
        List<MapFeature> features = features(file);
        Survey survey = new Survey(networks, validator);
        PoleFinder poles = new PoleFinder();
        List<Boolean> areNew = new ArrayList<>();
        for (MapFeature feature : features) {
            Pole point = feature.point();
            if (point != null) {
                areNew.add(within(feature.number(), () -> survey.take(point(feature.cells(), point, poles))));
            }
        }
        survey.storedPoles().forEach(poles::add);
        for (MapFeature feature : features) {
            for (List<Pole> line : feature.lines()) {
                areNew.addAll(within(
                        feature.number(),
                        () -> spans(feature, line, poles).stream()
                                .map(survey::take)
                                .toList()));
            }
        }
        survey.store(source, volts);
        return new Taken(Collections.frequency(areNew, true), Collections.frequency(areNew, false), (int)
                features.stream()
                        .filter(feature ->
                                feature.point() == null && feature.lines().isEmpty())
                        .count());
    }

    private List<MapFeature> features(InputStream file) {
        JsonNode all;
        try {
            byte[] content = file.readNBytes((int) FileLimits.BYTES + 1);
            if (content.length > FileLimits.BYTES) {
                throw FileLimits.tooManyBytes();
            }
            all = mapper.reader()
                    .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(content)
                    .path("features");
        } catch (JsonProcessingException unreadable) {
            JsonLocation place = unreadable.getLocation();
            throw Refusal.invalid("network.map.notJson", place == null ? 1 : Math.max(1, place.getLineNr()));
        } catch (IOException | NumberFormatException unreadable) {
            throw Refusal.invalid("network.map.notJson", 1);
        }
        if (!all.isArray() || all.isEmpty()) {
            throw Refusal.invalid("network.map.noFeatures");
        }
        return IntStream.range(0, all.size())
                .mapToObj(index -> within(index + 1, () -> MapFeature.of(index + 1, all.get(index))))
                .toList();
    }

    private static SurveyRow point(Map<FileColumn, Object> properties, Pole position, PoleFinder poles) {
        Map<FileColumn, Object> cells = new HashMap<>(properties);
        if (!cells.containsKey(SurveyRow.KVA)) {
            cells.keySet().retainAll(Set.of(SurveyRow.TO, SurveyRow.NAME));
        }
        Object name = cells.computeIfAbsent(SurveyRow.TO, absent -> properties.get(SurveyRow.NAME));
        if (name == null) {
            throw Refusal.invalid("network.map.unnamed");
        }
        cells.put(SurveyRow.LATITUDE, BigDecimal.valueOf(requireNonNull(position.latitude())));
        cells.put(SurveyRow.LONGITUDE, BigDecimal.valueOf(requireNonNull(position.longitude())));
        poles.add(new Pole(name.toString(), position.latitude(), position.longitude()));
        return new SurveyRow(cells);
    }

    /** A line that names both its ends is one span. Any other is cut at each pole, and its bends add to the lengths. */
    private static List<SurveyRow> spans(MapFeature feature, List<Pole> line, PoleFinder poles) {
        Map<FileColumn, Object> given = feature.cells();
        boolean isOneSpan = given.containsKey(SurveyRow.FROM) && given.containsKey(SurveyRow.TO);
        List<Map<FileColumn, Object>> spans = new ArrayList<>();
        Object from = end(given.get(SurveyRow.FROM), line.get(0), poles);
        double metres = 0;
        for (int bend = 1; bend < line.size(); bend++) {
            metres += PoleFinder.metres(line.get(bend), line.get(bend - 1));
            Object to = bend == line.size() - 1
                    ? end(given.get(SurveyRow.TO), line.get(bend), poles)
                    : isOneSpan ? null : poles.nearest(line.get(bend)).orElse(null);
            if (to != null && !to.equals(from)) {
                Map<FileColumn, Object> cells = new HashMap<>(given);
                cells.putAll(
                        Map.of(SurveyRow.FROM, from, SurveyRow.TO, to, SurveyRow.LENGTH, Figures.rounded(metres, 1)));
                cells.keySet().removeAll(Set.of(SurveyRow.LATITUDE, SurveyRow.LONGITUDE));
                if (!spans.isEmpty()) {
                    cells.keySet().removeAll(Set.of(SurveyRow.SWITCH, SurveyRow.FUSE, SurveyRow.OPEN));
                }
                spans.add(cells);
                from = to;
                metres = 0;
            }
        }
        if (spans.isEmpty()) {
            throw Refusal.invalid("network.map.shortLine");
        } else if (spans.size() > 1 || feature.lines().size() > 1) {
            spans.forEach(cells -> cells.remove(SurveyRow.NAME));
        } else if (given.containsKey(SurveyRow.LENGTH)) {
            spans.get(0).put(SurveyRow.LENGTH, given.get(SurveyRow.LENGTH));
        }
        return spans.stream().map(SurveyRow::new).toList();
    }

    private static Object end(@Nullable Object named, Pole position, PoleFinder poles) {
        return named != null
                ? named
                : poles.nearest(position)
                        .orElseThrow(() -> Refusal.invalid(
                                "network.map.looseEnd",
                                PoleFinder.WITHIN_METRES,
                                Shown.plain(position.latitude()),
                                Shown.plain(position.longitude())));
    }

    private static <T> T within(int feature, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refused) {
            Text cause = refused.faults().stream()
                    .findFirst()
                    .map(fault -> Text.of(
                            "network.map.property",
                            SurveyRow.column(fault.field()).name(),
                            fault.text()))
                    .orElse(refused.text());
            throw Refusal.invalid("network.map.inFeature", feature, cause);
        }
    }
}
