package org.tailrace.calc.hydro;

/** The formulas for water in pipes and channels, in metres and seconds. */
public final class Hydraulics {
    public static final double GRAVITY = 9.8;

    /** Of water at 20 °C, in m²/s. */
    private static final double VISCOSITY = 1.0e-6;

    private static final double LAMINAR_REYNOLDS = 2_300;

    private Hydraulics() {}

    public static double waterKw(double flow, double head) {
        return GRAVITY * flow * head;
    }

    public static double pipeArea(double diameter) {
        return Math.PI * diameter * diameter / 4;
    }

    public static double velocityHead(double velocity) {
        return velocity * velocity / (2 * GRAVITY);
    }

    public static double manningFriction(double flow, double length, double diameter, double manningN) {
        double factor = 124.5 * manningN * manningN * length / Math.pow(diameter, 4.0 / 3);
        return factor * velocityHead(flow / pipeArea(diameter));
    }

    /** Darcy-Weisbach, with the friction factor of Swamee and Jain. */
    public static double darcyFriction(double flow, double length, double diameter, double roughness) {
        if (flow == 0) {
            return 0;
        }
        double velocity = flow / pipeArea(diameter);
        double reynolds = velocity * diameter / VISCOSITY;
        double factor = reynolds < LAMINAR_REYNOLDS
                ? 64 / reynolds
                : 0.25 / Math.pow(Math.log10(roughness / (3.7 * diameter) + 5.74 / Math.pow(reynolds, 0.9)), 2);
        return factor * length / diameter * velocityHead(velocity);
    }

    /** The share of the velocity head that a bend loses. */
    public static double bendCoefficient(double diameter, double radius, double degrees) {
        return (0.131 + 0.1632 * Math.pow(diameter / radius, 3.5)) * Math.sqrt(degrees / 90);
    }

    /**
     * What a channel carries by Manning's formula.
     *
     * @param sideSlope how far each wall leans out for a metre of height
     */
    public static double canalFlow(double bedWidth, double depth, double sideSlope, double slope, double manningN) {
        double area = (bedWidth + sideSlope * depth) * depth;
        double wetted = bedWidth + 2 * depth * Math.hypot(1, sideSlope);
        return area * Math.pow(area / wetted, 2.0 / 3) * Math.sqrt(slope) / manningN;
    }

    /** Over a sharp rectangular notch that is narrower than its channel. */
    public static double weirFlow(double width, double height) {
        return height <= 0 ? 0 : 1.84 * (width - 0.2 * height) * Math.pow(height, 1.5);
    }

    /** A gauge's flow as it would be at a site with another catchment and rainfall. */
    public static double transferFactor(double siteArea, double gaugeArea, double siteRain, double gaugeRain) {
        return siteArea / gaugeArea * siteRain / gaugeRain;
    }
}
