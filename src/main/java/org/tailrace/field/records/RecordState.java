package org.tailrace.field.records;

/** What has become of a record that the server has stored. */
public enum RecordState {
    ENTERED,
    /** Refused as it stands, and waiting for the office. */
    HELD,
    SET_ASIDE
}
