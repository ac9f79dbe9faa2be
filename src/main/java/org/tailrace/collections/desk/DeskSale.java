package org.tailrace.collections.desk;

import java.util.Optional;

/** A higher feature that serves some customers at the cash desk in its own way, as prepayment sells them tokens. */
public interface DeskSale {
    /** The page that takes this customer's money in place of the plain payment's. */
    Optional<String> pageFor(String account);
}
