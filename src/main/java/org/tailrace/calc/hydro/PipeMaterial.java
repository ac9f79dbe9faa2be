package org.tailrace.calc.hydro;

/** What a penstock is made of, with usual figures for when the maker's are not known. */
public enum PipeMaterial {
    STEEL(0.012, 115),
    PVC(0.009, 10),
    HDPE(0.009, 6.3);

    private static final double WELD_EFFICIENCY = 0.85;
    private static final double RUST_MM = 2;
    private static final double THINNEST_STEEL_MM = 6;

    private final double manningN;
    private final double allowedStressMpa;

    PipeMaterial(double manningN, double allowedStressMpa) {
        this.manningN = manningN;
        this.allowedStressMpa = allowedStressMpa;
    }

    public double manningN() {
        return manningN;
    }

    public double allowedStressMpa() {
        return allowedStressMpa;
    }

    /** @param headM with the surge of a closing valve */
    public double leastWallMm(double diameterM, double headM, double stressMpa) {
        double diameterMm = 1_000 * diameterM;
        double hoop = Hydraulics.GRAVITY * headM / 1_000 * diameterMm / (2 * stressMpa);
        if (this != STEEL) {
            return hoop;
        }
        // Steel must also be stiff enough to carry and weld.
        return Math.max(hoop / WELD_EFFICIENCY + RUST_MM, Math.max(THINNEST_STEEL_MM, (diameterMm + 800) / 400));
    }
}
