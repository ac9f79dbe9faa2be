package org.tailrace.calc.loadflow;

/** Why a network has no load flow, and the node at which to look. */
public final class UnsolvableNetwork extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    public enum Flaw {
        LOOP,
        ISLAND,
        PHASE_LACKING,
        TRANSFORMER_BACKWARDS,
        OVERLOADED
    }

    private final Flaw flaw;
    private final String node;

    UnsolvableNetwork(Flaw flaw, String node) {
        super(flaw + " at " + node);
        this.flaw = flaw;
        this.node = node;
    }

    public Flaw flaw() {
        return flaw;
    }

    public String node() {
        return node;
    }
}
