package org.tailrace.costing.web;

import java.util.Arrays;
import java.util.Locale;
import org.tailrace.platform.text.Refusal;

/** The path through a study, in order. */
public enum StudyStep {
    RUNNING,
    SALES,
    CONSTRUCTION,
    PRICE,
    TARIFF,
    OUTLOOK,
    ADOPTION;

    static StudyStep at(String path) {
        return Arrays.stream(values())
                .filter(step -> step.path().equals(path))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("costing.noStep"));
    }

    String path() {
        return name().toLowerCase(Locale.ROOT);
    }

    StudyStep next() {
        return switch (this) {
            case RUNNING -> SALES;
            case SALES -> CONSTRUCTION;
            case CONSTRUCTION -> PRICE;
            case PRICE -> TARIFF;
            case TARIFF -> OUTLOOK;
            case OUTLOOK, ADOPTION -> ADOPTION;
        };
    }

    String introduction() {
        return switch (this) {
            case RUNNING -> "costing.running.intro";
            case SALES -> "costing.sales.intro";
            case CONSTRUCTION -> "costing.build.intro";
            case PRICE -> "costing.price.intro";
            case TARIFF -> "costing.tariff.intro";
            case OUTLOOK -> "costing.outlook.intro";
            case ADOPTION -> "costing.adopt.intro";
        };
    }
}
