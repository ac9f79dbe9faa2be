package org.tailrace.messaging;

/** Where a text has got to. */
public enum SmsStatus {
    WAITING,
    /** The gateway has taken it, which does not prove that the phone has. */
    SENT,
    FAILED,
    CANCELLED,
    /** Written while the gateway was a practice one, and never sent. */
    PRACTICE
}
