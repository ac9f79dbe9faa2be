package org.tailrace.ledger;

import java.util.Map;

/** Where a feature shows the papers behind its journal entries. A feature supplies a {@code @Singleton} of this. */
public interface VoucherPages {
    /** By voucher kind, a path below the scheme, such as {@code bills/{reference}}. */
    Map<String, String> paths();
}
