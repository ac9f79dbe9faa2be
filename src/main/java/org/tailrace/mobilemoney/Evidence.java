package org.tailrace.mobilemoney;

/** The best proof of a transaction so far; the weakest comes first. */
public enum Evidence {
    TYPED,
    CALLBACK,
    STATEMENT
}
