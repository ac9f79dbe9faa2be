package org.tailrace.calc.hydro;

/**
 * Head that is lost at one place.
 *
 * @param number which of the plant's pipes, fittings or units it is, from 1
 */
public record HeadLoss(Place place, int number, double metres) {
    /** Where head is lost. */
    public enum Place {
        CANAL,
        RACK,
        INLET,
        PIPE,
        BEND,
        VALVE,
        OTHER_FITTING,
        RUNNER_HEIGHT,
        DRAFT_TUBE
    }
}
