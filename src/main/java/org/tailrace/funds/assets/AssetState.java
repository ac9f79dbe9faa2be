package org.tailrace.funds.assets;

/** Whether the scheme still has an asset. */
public enum AssetState {
    IN_USE,
    DISPOSED,
    /** It was entered by mistake. */
    UNDONE
}
