package org.tailrace.calc.hydro;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The way from the intake to the turbines.
 *
 * @param stretches in the order that the water passes them
 * @param mostFlow what the canal carries; infinite without one
 */
public record Waterway(double grossHeadM, List<Stretch> stretches, double mostFlow) {
    /** A place, and the metres that it loses at each flow. */
    public record Stretch(HeadLoss.Place place, int number, DoubleUnaryOperator lossM) {
        /** One that loses a share of the velocity head through an area. */
        public static Stretch local(HeadLoss.Place place, int number, double coefficient, double areaM2) {
            return new Stretch(place, number, flow -> coefficient * Hydraulics.velocityHead(flow / areaM2));
        }
    }

    public Waterway {
        stretches = List.copyOf(stretches);
    }

    public List<HeadLoss> losses(double flow) {
        return stretches.stream()
                .map(one -> new HeadLoss(one.place(), one.number(), one.lossM().applyAsDouble(flow)))
                .toList();
    }

    /** What is left at the foot of the penstock. */
    public double headM(double flow) {
        double head = grossHeadM;
        for (Stretch stretch : stretches) {
            head -= stretch.lossM().applyAsDouble(flow);
        }
        return head;
    }
}
