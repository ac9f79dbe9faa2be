package org.tailrace.prepayment.keys;

import org.tailrace.platform.database.Row;

/** A secret as the database holds it. */
public final class Sealed {
    final long id;
    final String master;
    final byte[] bytes;

    Sealed(long id, String master, byte[] bytes) {
        this.id = id;
        this.master = master;
        this.bytes = bytes;
    }

    /** From a row with the columns {@code secret_id}, {@code master} and {@code sealed}. */
    public static Sealed of(Row row) {
        return new Sealed(row.number("secret_id"), row.text("master"), row.bytes("sealed"));
    }

    public long id() {
        return id;
    }
}
