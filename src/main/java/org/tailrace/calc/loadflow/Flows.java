package org.tailrace.calc.loadflow;

import java.util.List;
import java.util.Map;

/**
 * A solved network.
 *
 * @param perUnit each node's volts from phase to neutral for A, B and C; 0 for a phase that it lacks
 * @param lossKw in lines, neutrals and transformers
 */
public record Flows(Map<String, List<Double>> perUnit, double lossKw, double sourceKw) {}
