package org.tailrace.plant.check;

/**
 * The tightest hour of the year once a load is added. Figures are at the powerhouse, and count on no diesel.
 *
 * @param month from 1
 * @param marginBeforeKw in that same hour, without the load
 * @param marginKva the least that is left of the generators' rating in any month
 * @param riverKnown if not, the plant is taken to have all the water that it can use
 */
public record ExtraLoadMargin(
        int month,
        int hour,
        double outputKw,
        double marginBeforeKw,
        double marginKw,
        double marginKva,
        boolean fits,
        boolean riverKnown) {}
