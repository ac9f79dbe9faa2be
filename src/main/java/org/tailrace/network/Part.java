package org.tailrace.network;

/** Something in the network that has a name of its own, which never changes. */
public sealed interface Part permits Pole, LineSpan, Transformer, LineSwitch, Conductor, ServiceDrop {
    int LONGEST_NODE = 100;
    int LONGEST_NAME = 210;
    int MOST = 10_000_000;
    String PHASES = "A|B|C|AB|AC|BC|ABC";

    /** The name that was given, or else one made from where it is. */
    String label();

    PartKind kind();
}
