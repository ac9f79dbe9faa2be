package org.tailrace.network.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tailrace.network.remedies.Remedy;
import org.tailrace.platform.text.Text;

/**
 * Work that a review suggests.
 *
 * @param starter a gentler one for the motor, if that is part of it
 * @param isEnough whether the lines would then pass; it does nothing for the plant
 * @param volts the applicant's lowest after it
 */
public record Cure(Remedy remedy, @Nullable Starter starter, List<Text> steps, boolean isEnough, double volts) {
    public Text outcome() {
        return Text.of(isEnough ? "reviews.cure.enough" : "reviews.cure.notEnough", Math.round(volts));
    }
}
