package org.tailrace.calc.openpaygo;

/** A token, and the device's count once it has been typed in. */
public record PaygoToken(String digits, PaygoKind kind, int value, int count) {}
