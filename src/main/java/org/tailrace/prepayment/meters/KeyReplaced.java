package org.tailrace.prepayment.meters;

/** Fired when a meter's key is typed in afresh, as opposed to changed by tokens. */
public record KeyReplaced(String serial) {}
