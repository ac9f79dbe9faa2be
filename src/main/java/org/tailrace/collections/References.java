package org.tailrace.collections;

import java.util.Locale;

/** A provider's receipt numbers, and a bank's slip numbers. */
public final class References {
    private References() {}

    /** What makes two spellings the same reference. */
    public static String key(String reference) {
        return reference.replaceAll("[\\s\\p{Z}]", "").toUpperCase(Locale.ROOT);
    }
}
