package org.tailrace.calc.loadflow;

/** The earth as a line's return, by Carson's first terms, at 50 Hz over soil of 100 Ω·m. */
public final class EarthReturn {
    private static final double HERTZ = 50;
    private static final double SOIL_OHM_METRES = 100;

    private EarthReturn() {}

    /** What the earth adds to a wire whose own reactance is given for a spacing of 1 m. */
    public static Network.Ohms perKm() {
        double depthM = 658.5 * Math.sqrt(SOIL_OHM_METRES / HERTZ);
        return new Network.Ohms(Math.PI * Math.PI * HERTZ * 1e-4, 4 * Math.PI * HERTZ * 1e-4 * Math.log(depthM));
    }
}
