package org.tailrace.customers;

import java.util.Optional;

/** A higher feature's link for the QR code on a household's papers. */
public interface PaperLinks {
    /** Read once for a whole print run. Call it from inside a service. */
    Links load();

    /** Whether the scheme has ever given an address, or chosen to do without. */
    boolean isDecided();

    /** Works links out with no query. */
    interface Links {
        /** As it was at that edition. Empty if the scheme printed none then. */
        Optional<String> of(long customerId, int edition);
    }
}
