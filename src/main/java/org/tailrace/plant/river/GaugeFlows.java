package org.tailrace.plant.river;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tailrace.calc.hydro.Hydraulics;
import org.tailrace.calc.hydro.RatingCurve;
import org.tailrace.platform.text.Text;

/** Turns heights into flows, by the weir if there is one and else by the rating curve. A measured flow stands as it is. */
final class GaugeFlows {
    private final Map<LocalDate, Double> flows = new HashMap<>();
    private final List<Text> warnings = new ArrayList<>();
    private final @Nullable RatingCurve rating;

    GaugeFlows(List<GaugeReading> readings, @Nullable Double weirWidthM) {
        List<RatingCurve.Gauging> gaugings = new ArrayList<>();
        List<GaugeReading> heights = new ArrayList<>();
        for (GaugeReading reading : readings) {
            Double measured = reading.flowM3s();
            if (measured == null) {
                heights.add(reading);
            } else {
                flows.put(reading.date(), measured);
                gaugings.add(new RatingCurve.Gauging(reading.heightM(), measured));
            }
        }
        rating = weirWidthM == null ? RatingCurve.fit(gaugings).orElse(null) : null;
        if (weirWidthM != null) {
            overWeir(heights, weirWidthM);
        } else if (rating == null) {
            warn("river.warning.noRating", heights.size());
        } else if (rating.rises()) {
            rated(heights, rating);
        } else {
            warnings.add(Text.of("river.warning.ratingFalls"));
        }
    }

    Map<LocalDate, Double> flows() {
        return flows;
    }

    List<Text> warnings() {
        return warnings;
    }

    @Nullable
    RatingCurve rating() {
        return rating;
    }

    private void overWeir(List<GaugeReading> heights, double widthM) {
        // The formula is for a shallow sheet of water; much deeper, it would even give less for more.
        heights.forEach(reading ->
                flows.put(reading.date(), Hydraulics.weirFlow(widthM, Math.min(reading.heightM(), widthM))));
        warn(
                "river.warning.overWeir",
                heights.stream().filter(reading -> reading.heightM() > widthM).count());
    }

    private void rated(List<GaugeReading> heights, RatingCurve curve) {
        heights.forEach(reading -> flows.put(reading.date(), curve.flow(reading.heightM())));
        warn(
                "river.warning.beyondRating",
                heights.stream()
                        .filter(reading -> !curve.covers(reading.heightM()))
                        .count());
    }

    private void warn(String key, long readings) {
        if (readings > 0) {
            warnings.add(Text.of(key, readings));
        }
    }
}
