package org.tailrace.calc.finance;

import java.util.List;
import java.util.Optional;

/** The share of households willing to pay x for a kWh: 1 / (1 + exp(intercept + slope × ln x)). */
public record Willingness(double intercept, double slope) {
    /** What a survey found at one price. The share is a fraction, above 0 and below 1. */
    public record Answer(double price, double share) {
        private double logOddsAgainst() {
            return Math.log(1 / share - 1);
        }
    }

    /** By least squares on the log odds. Empty unless there are two prices, and fewer agree to the higher. */
    public static Optional<Willingness> fitted(List<Answer> answers) {
        double meanLog = answers.stream()
                .mapToDouble(answer -> Math.log(answer.price()))
                .average()
                .orElse(0);
        double meanOdds =
                answers.stream().mapToDouble(Answer::logOddsAgainst).average().orElse(0);
        double together = 0;
        double spread = 0;
        for (Answer answer : answers) {
            double away = Math.log(answer.price()) - meanLog;
            together += away * (answer.logOddsAgainst() - meanOdds);
            spread += away * away;
        }
        return spread > 1e-12 && together > 1e-12
                ? Optional.of(new Willingness(meanOdds - together / spread * meanLog, together / spread))
                : Optional.empty();
    }

    public double shareAt(double price) {
        return 1 / (1 + Math.exp(intercept + slope * Math.log(price)));
    }

    public double priceAcceptedBy(double share) {
        return Math.exp((Math.log(1 / share - 1) - intercept) / slope);
    }
}
