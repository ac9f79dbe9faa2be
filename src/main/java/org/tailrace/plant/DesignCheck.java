package org.tailrace.plant;

import org.jspecify.annotations.Nullable;
import org.tailrace.platform.text.Messages;
import org.tailrace.platform.text.Text;

/**
 * One figure of the plant as it was built, against what it should be.
 *
 * @param subject the part that it is about
 * @param advice what follows from a figure that is out of range
 */
public record DesignCheck(
        Rule rule,
        String subject,
        double actual,
        @Nullable Double least,
        @Nullable Double most,
        boolean ok,
        @Nullable String advice) {

    /** What is checked. Its label names the unit. */
    public enum Rule {
        CANAL_CAPACITY("plant.advice.canal"),
        HEAD_TANK("plant.advice.headTank"),
        PENSTOCK_VELOCITY("plant.advice.velocity"),
        WALL_THICKNESS("plant.advice.wall"),
        TURBINE_HEAD("plant.advice.head"),
        SPECIFIC_SPEED("plant.advice.specificSpeed"),
        GENERATOR_SPEED("plant.advice.generatorSpeed"),
        GENERATOR_SIZE("plant.advice.generatorSize"),
        DRY_SEASON_FLOW("plant.advice.drySeason");

        private final String advice;

        Rule(String advice) {
            this.advice = advice;
        }

        DesignCheck check(Messages words, Text subject, double actual, @Nullable Double least, @Nullable Double most) {
            boolean ok = (least == null || actual >= least - 1e-9) && (most == null || actual <= most + 1e-9);
            return new DesignCheck(this, words.get(subject), actual, least, most, ok, ok ? null : words.get(advice));
        }
    }
}
