package org.tailrace.ledger;

import java.util.List;

/** A feature's proof that its records agree with the ledger. Verification runs every one, on one snapshot. */
public interface BooksCheck {
    /** Lower comes first: the ledger is 10, bills 20, receipts 30, vouchers 40, funds 50. */
    int order();

    List<BooksComparison> run();
}
