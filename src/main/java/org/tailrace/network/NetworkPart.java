package org.tailrace.network;

import org.jspecify.annotations.Nullable;

/**
 * A pole, span, transformer or switch, as other features refer to it. Its name is unique in its kind and never changes.
 *
 * @param node the first node that loses power when it fails; absent for a pole with no line or an open tie
 */
public record NetworkPart(
        PartKind kind, String name, @Nullable String node) {}
