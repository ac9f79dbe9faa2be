package org.tailrace.calc.hydro;

/** What holds the frequency. */
public enum Governor {
    /** A load controller with a ballast, so the flow is steady. */
    ELECTRONIC,
    /** It moves the vanes or needles, so the head tank must meet sudden changes of flow. */
    MECHANICAL;

    public double leastHeadTankM3(double designFlow, double tankAreaM2) {
        return this == MECHANICAL ? 120 * designFlow : 20 * designFlow + 0.8 * tankAreaM2;
    }
}
