package org.tailrace.calc.finance;

import static java.lang.Math.pow;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Quantities of work from a structure's size, by formulas fitted to built run-of-river plants. */
public enum CivilStructure {
    WEIR(PlantPart.WEIR),
    INTAKE(PlantPart.CIVIL_WORKS),
    SETTLING_BASIN(PlantPart.CIVIL_WORKS),
    HEADRACE_TUNNEL(PlantPart.CANAL),
    HEAD_TANK(PlantPart.CIVIL_WORKS),
    PENSTOCK(PlantPart.PENSTOCK),
    SPILLWAY(PlantPart.PENSTOCK),
    POWERHOUSE(PlantPart.CIVIL_WORKS),
    OUTLET(PlantPart.CIVIL_WORKS);

    /** Flow in m³/s, the rest in metres. Height is the weir's own, and otherwise the head. */
    public enum Dimension {
        FLOW(0.75, 75),
        HEIGHT(1, 600),
        LENGTH(3, 20_000),
        DIAMETER(0.3, 10);

        private final double least;
        private final double most;

        Dimension(double least, double most) {
            this.least = least;
            this.most = most;
        }

        /** The formulas' source states no limits. These stay within about a factor of ten of its worked plant. */
        public boolean isInRange(double size) {
            return size >= least && size <= most;
        }

        public double least() {
            return least;
        }

        public double most() {
            return most;
        }
    }

    /** Excavation and concrete in m³; the rest, which is steel, in tonnes. */
    public enum Material {
        EXCAVATION,
        CONCRETE,
        REINFORCEMENT,
        STEELWORK
    }

    private final PlantPart part;

    CivilStructure(PlantPart part) {
        this.part = part;
    }

    public PlantPart part() {
        return part;
    }

    public List<Dimension> dimensions() {
        return switch (this) {
            case WEIR -> List.of(Dimension.HEIGHT, Dimension.LENGTH);
            case INTAKE, OUTLET -> List.of(Dimension.FLOW, Dimension.DIAMETER);
            case SETTLING_BASIN, HEAD_TANK -> List.of(Dimension.FLOW);
            case HEADRACE_TUNNEL, SPILLWAY -> List.of(Dimension.DIAMETER, Dimension.LENGTH);
            case PENSTOCK -> List.of(Dimension.DIAMETER, Dimension.LENGTH, Dimension.HEIGHT);
            case POWERHOUSE -> List.of(Dimension.FLOW, Dimension.HEIGHT);
        };
    }

    /** @param size has each of {@link #dimensions} */
    public Map<Material, Double> quantities(Map<Dimension, Double> size) {
        double q = size.getOrDefault(Dimension.FLOW, 0.0);
        double h = size.getOrDefault(Dimension.HEIGHT, 0.0);
        double l = size.getOrDefault(Dimension.LENGTH, 0.0);
        double d = size.getOrDefault(Dimension.DIAMETER, 0.0);
        double rq = d / 2 * q;
        double house = q * pow(h, 2.0 / 3);
        double wallMm = 0.0362 * h * d + 2;
        return switch (this) {
            case WEIR -> of(8.69 * pow(h * l, 1.14), 16.1 * pow(h * h * l, 0.695), 0.0274, 0.830, 0);
            case INTAKE ->
                of(
                        171 * pow(rq, 0.666),
                        147 * pow(rq, 0.470),
                        0.0145,
                        1.15,
                        1.27 * pow(rq, 0.533) + 0.701 * pow(rq, 0.582));
            case SETTLING_BASIN ->
                of(
                        515 * pow(q, 1.07),
                        169 * pow(q, 0.936),
                        0.120,
                        0.847,
                        0.910 * pow(q, 0.613) + 0.879 * pow(q, 0.785));
            case HEADRACE_TUNNEL ->
                of((0.893 * d * d + 1.07 * d + 0.321) * l, (1.07 * d + 0.321) * l, 0.00911 / 1.07, 1, 0);
            case HEAD_TANK -> of(808 * pow(q, 0.697), 197 * pow(q, 0.716), 0.051, 1, 0);
            case PENSTOCK ->
                of(
                        10.9 * pow(d, 1.33) * l,
                        2.14 * pow(d, 1.68) * l,
                        0.018,
                        1,
                        7.85 * Math.PI * d * wallMm / 1000 * 1.15 * l);
            case SPILLWAY -> of(9.87 * pow(d, 1.69) * l, 2.78 * pow(d, 1.70) * l, 0.029, 1, 0.165 * pow(d, 1.25) * l);
            case POWERHOUSE -> of(97.8 * pow(house, 0.727), 28.1 * pow(house, 0.795), 0.046, 1.05, 0);
            case OUTLET -> of(395 * pow(rq, 0.479), 40.4 * pow(rq, 0.684), 0.278, 0.61, 0);
        };
    }

    /** Reinforcement is a factor times a power of the concrete. */
    private static Map<Material, Double> of(
            double excavation, double concrete, double barFactor, double barPower, double steelwork) {
        Map<Material, Double> quantities = new EnumMap<>(Map.of(
                Material.EXCAVATION,
                excavation,
                Material.CONCRETE,
                concrete,
                Material.REINFORCEMENT,
                barFactor * pow(concrete, barPower)));
        if (steelwork > 0) {
            quantities.put(Material.STEELWORK, steelwork);
        }
        return quantities;
    }
}
