package org.tailrace.calc.metering;

/** Why a reading was taken. */
public enum ReadingKind {
    INITIAL,
    REGULAR,
    FINAL
}
