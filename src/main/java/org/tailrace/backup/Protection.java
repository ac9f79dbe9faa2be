package org.tailrace.backup;

/** What the installation's passphrase locks. */
public enum Protection {
    EVERYTHING,
    /** A forgotten passphrase then costs the keys, but not the books. */
    KEYS_ONLY,
    NOTHING
}
