package org.tailrace.calc.openpaygo;

/** What an OpenPAYGO token does. */
public enum PaygoKind {
    ADD,
    SET,
    /** Unlocks the device until the next set token. */
    DISABLE,
    /** Brings the device's count forward, and carries no credit. */
    SYNC;

    /** Add tokens take the even counts, and the rest the odd ones. */
    public int countAfter(int count) {
        return (count + 1) % 2 == (this == ADD ? 0 : 1) ? count + 1 : count + 2;
    }
}
