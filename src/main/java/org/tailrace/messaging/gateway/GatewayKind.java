package org.tailrace.messaging.gateway;

/** What carries a scheme's texts. */
public enum GatewayKind {
    KANNEL,
    AFRICAS_TALKING,
    /** Texts are written to the outbox, to be looked at and counted, and go nowhere. */
    PRACTICE
}
